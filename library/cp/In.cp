MODULE In;
  (** Text from standard input, in UTF-8. All but Char and Line skip blanks and line ends first. *)
  IMPORT PuckInput;

  VAR
    (** No read has failed. Once one has, the others give 0 or "" until Open is called. *)
    Done-: BOOLEAN;

  (** Sets Done. Reading goes on where it was. *)
  PROCEDURE Open*;
  BEGIN Done := TRUE
  END Open;

  (** Reads the next character. A line end reads as 0AX. *)
  PROCEDURE Char* (OUT ch: CHAR);
  BEGIN ch := 0X; Done := Done & PuckInput.Char(ch)
  END Char;

  (** Reads an integer such as 12, -12 or 0FFH. It fails on one that does not fit, and on a real. *)
  PROCEDURE Int* (OUT i: INTEGER);
    VAR x: LONGINT;
  BEGIN x := 0; Done := Done & ~PuckInput.AtReal() & PuckInput.Int(x, 32); i := SHORT(x)
  END Int;

  (** The same as Int, for 64 bits. *)
  PROCEDURE LongInt* (OUT l: LONGINT);
  BEGIN l := 0; Done := Done & ~PuckInput.AtReal() & PuckInput.Int(l, 64)
  END LongInt;

  (** Reads a number such as 12, -0.5 or 1.5E-3. *)
  PROCEDURE Real* (OUT x: REAL);
  BEGIN x := 0; Done := Done & PuckInput.Real(x, 64)
  END Real;

  (** Reads identifiers that are joined by periods. It fails if they do not fit. *)
  PROCEDURE Name* (OUT name: ARRAY OF CHAR);
  BEGIN name[0] := 0X; Done := Done & PuckInput.TakeWide(PuckInput.Name(), name)
  END Name;

  (** Reads a word, or what stands between double quotes. It fails if that does not fit. *)
  PROCEDURE String* (OUT str: ARRAY OF CHAR);
  BEGIN str[0] := 0X; Done := Done & PuckInput.TakeWide(PuckInput.String(), str)
  END String;

  (** Reads the rest of the line, and skips its end. It fails if the line does not fit. *)
  PROCEDURE Line* (OUT line: ARRAY OF CHAR);
  BEGIN line[0] := 0X; Done := Done & PuckInput.TakeWide(PuckInput.Line(), line)
  END Line;

BEGIN Done := TRUE
END In.
