MODULE PuckScanning;
  (** Numbers from 8-bit text that ends with 0X. Int and Real take the longest numeral that starts
      at pos, and move pos past it; if there is none they leave pos alone. *)
  IMPORT SYSTEM, PuckDecimal;

  CONST
    (** Results. *)
    ok* = 0; overflow* = 1; syntax* = 2;
    hugeExponent = 100000000;

  (** The value of a digit 0..9 or A..F; 16 for any other character. *)
  PROCEDURE Digit* (ch: SHORTCHAR): INTEGER;
  BEGIN
    IF (ch >= "0") & (ch <= "9") THEN RETURN ORD(ch) - ORD("0")
    ELSIF (ch >= "A") & (ch <= "F") THEN RETURN ORD(ch) - ORD("A") + 10
    ELSE RETURN 16
    END
  END Digit;

  (** The position after the digits of a base that start at pos. *)
  PROCEDURE Skip* (IN s: ARRAY OF SHORTCHAR; pos, base: INTEGER): INTEGER;
  BEGIN
    WHILE Digit(s[pos]) < base DO INC(pos) END;
    RETURN pos
  END Skip;

  (** Moves pos past a sign, and tells whether that was a minus. *)
  PROCEDURE Minus* (IN s: ARRAY OF SHORTCHAR; VAR pos: INTEGER): BOOLEAN;
    VAR ch: SHORTCHAR;
  BEGIN
    ch := s[pos];
    IF (ch = "-") OR (ch = "+") THEN INC(pos) END;
    RETURN ch = "-"
  END Minus;

  (** The value of the digits in beg..end-1, which must fit an integer of so many bits. *)
  PROCEDURE Value* (IN s: ARRAY OF SHORTCHAR; beg, end, base, bits: INTEGER; minus: BOOLEAN;
      OUT x: LONGINT): INTEGER;
    VAR sum, least, safe: LONGINT; d: INTEGER;
  BEGIN (* the sum is negative, since that side reaches further *)
    x := 0; sum := 0; least := ASH(MIN(LONGINT), bits - 64);
    IF ~minus THEN INC(least) END;
    safe := (least + base - 1) DIV base;
    WHILE beg < end DO
      d := Digit(s[beg]); INC(beg);
      IF (sum < safe) OR (sum * base < least + d) THEN RETURN overflow END;
      sum := sum * base - d
    END;
    IF minus THEN x := sum ELSE x := -sum END;
    RETURN ok
  END Value;

  (** The integer of so many bits whose two's complement is the hexadecimal digits in beg..end-1. *)
  PROCEDURE Pattern* (IN s: ARRAY OF SHORTCHAR; beg, end, bits: INTEGER; OUT x: LONGINT): INTEGER;
  BEGIN
    x := 0;
    WHILE (beg < end) & (s[beg] = "0") DO INC(beg) END;
    IF end - beg > bits DIV 4 THEN RETURN overflow END;
    WHILE beg < end DO x := SYSTEM.LSH(x, 4) + Digit(s[beg]); INC(beg) END;
    x := ASH(SYSTEM.LSH(x, 64 - bits), bits - 64);
    RETURN ok
  END Pattern;

  (** Reads an integer of so many bits, such as 12, -12 or 0FFH. *)
  PROCEDURE Int* (IN s: ARRAY OF SHORTCHAR; VAR pos: INTEGER; bits: INTEGER; OUT x: LONGINT): INTEGER;
    VAR beg, end, hexEnd: INTEGER; minus: BOOLEAN;
  BEGIN
    x := 0; beg := pos; minus := Minus(s, beg); end := Skip(s, beg, 10);
    IF end = beg THEN RETURN syntax END;
    hexEnd := Skip(s, end, 16);
    IF s[hexEnd] # "H" THEN pos := end; RETURN Value(s, beg, end, 10, bits, minus, x) END;
    pos := hexEnd + 1;
    IF minus THEN RETURN Value(s, beg, hexEnd, 16, bits, TRUE, x) END;
    RETURN Pattern(s, beg, hexEnd, bits, x)
  END Int;

  (* Of the digits that find no room, it only matters whether one is not zero. *)
  PROCEDURE Append (VAR d: PuckDecimal.Number; ch: SHORTCHAR);
  BEGIN
    IF (d.count = 0) & (ch = "0") THEN DEC(d.exponent)
    ELSIF d.count < LEN(d.digits) THEN d.digits[d.count] := ch; INC(d.count)
    ELSIF ch # "0" THEN d.digits[d.count - 1] := "1"
    END
  END Append;

  PROCEDURE ScaleFactor (IN s: ARRAY OF SHORTCHAR; VAR pos: INTEGER): INTEGER;
    VAR i, e: INTEGER; minus: BOOLEAN;
  BEGIN
    e := 0;
    IF (s[pos] = "E") OR (s[pos] = "D") OR (s[pos] = "e") THEN
      i := pos + 1; minus := Minus(s, i);
      WHILE Digit(s[i]) < 10 DO e := MIN(10 * e + Digit(s[i]), hugeExponent); INC(i); pos := i END;
      IF minus THEN e := -e END
    END;
    RETURN e
  END ScaleFactor;

  (** Reads a real of 32 or 64 bits, such as 12, -.5 or 1.5E-3, with a given decimal point. *)
  PROCEDURE Real* (IN s: ARRAY OF SHORTCHAR; VAR pos: INTEGER; point: SHORTCHAR; bits: INTEGER;
      OUT x: REAL): INTEGER;
    VAR d: PuckDecimal.Number; i: INTEGER; minus: BOOLEAN;
  BEGIN
    x := 0; i := pos; minus := Minus(s, i);
    IF (Digit(s[i]) >= 10) & ((s[i] # point) OR (Digit(s[i + 1]) >= 10)) THEN RETURN syntax END;
    d.exponent := -1;
    WHILE Digit(s[i]) < 10 DO INC(d.exponent); Append(d, s[i]); INC(i) END;
    IF s[i] = point THEN
      INC(i);
      WHILE Digit(s[i]) < 10 DO Append(d, s[i]); INC(i) END
    END;
    INC(d.exponent, ScaleFactor(s, i)); pos := i;
    x := PuckDecimal.Value(d, bits);
    IF minus THEN x := -x END;
    IF ABS(x) = INF THEN RETURN overflow ELSE RETURN ok END
  END Real;

END PuckScanning.
