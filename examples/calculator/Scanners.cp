MODULE Scanners;
  (** Splits a line into numbers, names and signs. *)
  IMPORT Strings;

  CONST
    (** Symbols. Any other symbol is a sign, and stands for itself. *)
    end* = 0X; number* = "0"; name* = "a";

  TYPE
    Scanner* = RECORD
      symbol-: CHAR;
      (** Where the symbol starts in the line. *)
      start-: INTEGER;
      (** The value of a number. *)
      value-: REAL;
      (** The first letters of a name. *)
      spelling-: ARRAY 16 OF CHAR;
      line: POINTER TO ARRAY OF CHAR;
      next: INTEGER
    END;

  PROCEDURE (VAR s: Scanner) ScanNumber, NEW;
    VAR scale: REAL;

    PROCEDURE Digits;
    BEGIN
      scale := 1;
      WHILE (s.line[s.next] >= "0") & (s.line[s.next] <= "9") DO
        s.value := 10 * s.value + (ORD(s.line[s.next]) - ORD("0")); scale := 10 * scale; INC(s.next)
      END
    END Digits;

  BEGIN
    s.symbol := number; s.value := 0; Digits;
    IF s.line[s.next] = "." THEN INC(s.next); Digits; s.value := s.value / scale END
  END ScanNumber;

  PROCEDURE (VAR s: Scanner) ScanName, NEW;
  BEGIN
    WHILE Strings.IsAlpha(s.line[s.next]) DO INC(s.next) END;
    s.symbol := name; Strings.Extract(s.line, s.start, s.next - s.start, s.spelling)
  END ScanName;

  (** Moves on to the next symbol. *)
  PROCEDURE (VAR s: Scanner) Scan*, NEW;
  BEGIN
    WHILE s.line[s.next] = " " DO INC(s.next) END;
    s.start := s.next; s.symbol := s.line[s.next];
    CASE s.symbol OF
    | end:
    | "0".."9": s.ScanNumber
    | "a".."z", "A".."Z": s.ScanName
    ELSE INC(s.next)
    END
  END Scan;

  (** Starts at the first symbol of line. *)
  PROCEDURE (VAR s: Scanner) Open* (IN line: ARRAY OF CHAR), NEW;
  BEGIN
    NEW(s.line, LEN(line$) + 1); s.line^ := line$; s.next := 0; s.Scan
  END Open;

END Scanners.
