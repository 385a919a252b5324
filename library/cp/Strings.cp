MODULE Strings;
  (** Operations on strings, and conversion between strings and numbers. *)
  IMPORT SYSTEM, PuckChars, PuckForms, PuckNumerals, PuckScanning, PuckStrings;

  CONST
    (** Forms for IntToStringForm, besides the bases 2..16. *)
    charCode* = PuckForms.charCode; decimal* = 10; hexadecimal* = PuckForms.hexadecimal; roman* = PuckForms.roman;
    (** A blank as wide as a digit. *)
    digitspace* = 8FX;
    (** Values for IntToStringForm's showBase. *)
    showBase* = TRUE; hideBase* = FALSE;
    noBreakSpace = 0A0X;
    ok = PuckScanning.ok; overflow = PuckScanning.overflow; syntax = PuckScanning.syntax;

  VAR point: SHORTCHAR;

  (** Tells whether s has a 0X. *)
  PROCEDURE Valid* (IN s: ARRAY OF CHAR): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (i < LEN(s)) & (s[i] # 0X) DO INC(i) END;
    RETURN i < LEN(s)
  END Valid;

  (** Copies what fits of the len characters at pos in s. The two arrays may be one. *)
  PROCEDURE Extract* (IN s: ARRAY OF CHAR; pos, len: INTEGER; OUT res: ARRAY OF CHAR);
    VAR start, i: INTEGER;
  BEGIN
    ASSERT(len >= 0, 20); ASSERT(pos >= 0, 21);
    start := 0; i := 0; len := MIN(len, LEN(res) - 1);
    WHILE (start < pos) & (s[start] # 0X) DO INC(start) END;
    WHILE (i < len) & (s[start + i] # 0X) DO res[i] := s[start + i]; INC(i) END;
    res[i] := 0X
  END Extract;

  (** Puts rep in the place of the len characters at pos in s, and keeps what fits. Past the end of
      s it does nothing. *)
  PROCEDURE Replace* (VAR s: ARRAY OF CHAR; pos, len: INTEGER; IN rep: ARRAY OF CHAR);
  BEGIN
    ASSERT(len >= 0, 20); ASSERT(pos >= 0, 21);
    IF pos > LEN(s$) THEN RETURN END;
    s[PuckStrings.Exchange(SYSTEM.ADR(s), LEN(s), LEN(s$), pos, len, SYSTEM.ADR(rep), LEN(rep$), SIZE(CHAR))] := 0X
  END Replace;

  (** Gives the first position from start on where pat occurs in s, or -1. *)
  PROCEDURE Find* (IN s, pat: ARRAY OF CHAR; start: INTEGER; OUT pos: INTEGER);
    VAR i, count, last: INTEGER;
  BEGIN
    ASSERT(start >= 0, 20);
    count := LEN(pat$); last := LEN(s$) - count;
    WHILE start <= last DO
      i := 0;
      WHILE (i < count) & (s[start + i] = pat[i]) DO INC(i) END;
      IF i = count THEN pos := start; RETURN END;
      INC(start)
    END;
    pos := -1
  END Find;

  (** The capital for ch, or else ch. *)
  PROCEDURE Upper* (ch: CHAR): CHAR;
  BEGIN
    IF (ch >= "a") & (ch <= "z") THEN RETURN CHR(ORD(ch) - 20H)
    ELSIF ch < 80X THEN RETURN ch
    ELSE RETURN CHR(PuckChars.Upper(ORD(ch)))
    END
  END Upper;

  (** The small letter for ch, or else ch. *)
  PROCEDURE Lower* (ch: CHAR): CHAR;
  BEGIN
    IF (ch >= "A") & (ch <= "Z") THEN RETURN CHR(ORD(ch) + 20H)
    ELSIF ch < 80X THEN RETURN ch
    ELSE RETURN CHR(PuckChars.Lower(ORD(ch)))
    END
  END Lower;

  (** Copies what fits of in, in capitals. The two arrays may be one. *)
  PROCEDURE ToUpper* (IN in: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (i < LEN(out) - 1) & (in[i] # 0X) DO out[i] := Upper(in[i]); INC(i) END;
    out[i] := 0X
  END ToUpper;

  (** Copies what fits of in, in small letters. The two arrays may be one. *)
  PROCEDURE ToLower* (IN in: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (i < LEN(out) - 1) & (in[i] # 0X) DO out[i] := Lower(in[i]); INC(i) END;
    out[i] := 0X
  END ToLower;

  PROCEDURE Kind (ch: CHAR): INTEGER;
  BEGIN
    IF (ch >= "a") & (ch <= "z") THEN RETURN PuckChars.lowerCase
    ELSIF (ch >= "A") & (ch <= "Z") THEN RETURN PuckChars.upperCase
    ELSIF ch < 80X THEN RETURN PuckChars.noLetter
    ELSE RETURN PuckChars.Kind(ORD(ch))
    END
  END Kind;

  (** Tells whether ch is a capital. *)
  PROCEDURE IsUpper* (ch: CHAR): BOOLEAN;
  BEGIN RETURN Kind(ch) = PuckChars.upperCase
  END IsUpper;

  (** Tells whether ch is a small letter. *)
  PROCEDURE IsLower* (ch: CHAR): BOOLEAN;
  BEGIN RETURN Kind(ch) = PuckChars.lowerCase
  END IsLower;

  (** Tells whether ch is a letter. *)
  PROCEDURE IsAlpha* (ch: CHAR): BOOLEAN;
  BEGIN RETURN Kind(ch) # PuckChars.noLetter
  END IsAlpha;

  (** Tells whether ch is one of 0..9. *)
  PROCEDURE IsNumeric* (ch: CHAR): BOOLEAN;
  BEGIN RETURN (ch >= "0") & (ch <= "9")
  END IsNumeric;

  (** Tells whether ch is a letter or a digit. *)
  PROCEDURE IsAlphaNumeric* (ch: CHAR): BOOLEAN;
  BEGIN RETURN IsNumeric(ch) OR IsAlpha(ch)
  END IsAlphaNumeric;

  (** Tells whether an identifier may start with ch. *)
  PROCEDURE IsIdentStart* (ch: CHAR): BOOLEAN;
  BEGIN RETURN (ch = "_") OR IsAlpha(ch)
  END IsIdentStart;

  (** Tells whether an identifier may contain ch. *)
  PROCEDURE IsIdent* (ch: CHAR): BOOLEAN;
  BEGIN RETURN (ch = "_") OR IsAlphaNumeric(ch)
  END IsIdent;

  (** Chooses "." or "," as the decimal point of this module's conversions. *)
  PROCEDURE SetDecimalSign* (sign: CHAR);
  BEGIN ASSERT((sign = ".") OR (sign = ","), 21); point := SHORT(sign)
  END SetDecimalSign;

  (** The decimal point, which is "." at first. *)
  PROCEDURE GetDecimalSign* (): CHAR;
  BEGIN RETURN point
  END GetDecimalSign;

  PROCEDURE Field (IN n: PuckNumerals.Numeral; width: INTEGER; fill: CHAR; OUT s: ARRAY OF CHAR);
    VAR i: INTEGER;
  BEGIN
    width := MAX(width, n.len); ASSERT(width < LEN(s), 23);
    FOR i := 0 TO width - 1 DO s[i] := PuckForms.At(n, i, width, fill) END;
    s[width] := 0X
  END Field;

  (** Gives x in a form, filled on the left to minWidth. showBase adds H, X, or % and the base.
      In the forms hexadecimal and charCode a negative x is in two's complement, filled with F. *)
  PROCEDURE IntToStringForm* (x: LONGINT; form, minWidth: INTEGER; fillCh: CHAR; showBase: BOOLEAN;
      OUT s: ARRAY OF CHAR);
    VAR n: PuckNumerals.Numeral;
  BEGIN
    ASSERT(minWidth >= 0, 22); PuckForms.Int(n, x, form, showBase, fillCh); Field(n, minWidth, fillCh, s)
  END IntToStringForm;

  (** Gives x in decimal. *)
  PROCEDURE IntToString* (x: LONGINT; OUT s: ARRAY OF CHAR);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Int(n, x, 10); Field(n, 0, " ", s)
  END IntToString;

  (** Gives x with at most precision significant digits, filled on the left to minW. A positive expW
      is the least number of digits in the exponent, a negative one the number of places after the
      point, and 0 chooses between the two notations by the size of x. *)
  PROCEDURE RealToStringForm* (x: REAL; precision, minW, expW: INTEGER; fillCh: CHAR; OUT s: ARRAY OF CHAR);
    VAR n: PuckNumerals.Numeral; i: INTEGER;
  BEGIN
    ASSERT(precision > 0, 20); ASSERT(minW >= 0, 21); ASSERT(expW <= 3, 22);
    PuckNumerals.General(n, x, precision, minW, expW); Field(n, minW, fillCh, s);
    i := PuckChars.FindByte(n.text, 0, n.len, ORD("."));
    IF i < n.len THEN s[i + MAX(minW - n.len, 0)] := point END
  END RealToStringForm;

  (** Gives x with up to 16 digits, as in 2.5 or 1.0E+20. *)
  PROCEDURE RealToString* (x: REAL; OUT s: ARRAY OF CHAR);
  BEGIN RealToStringForm(x, 16, 0, 0, digitspace, s)
  END RealToString;

  (** Gives x as in {1, 2, 4..6}. *)
  PROCEDURE SetToString* (x: SET; OUT s: ARRAY OF CHAR);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckForms.Set(n, x); Field(n, 0, " ", s)
  END SetToString;

  PROCEDURE IsAscii (IN s: ARRAY OF CHAR): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (s[i] # 0X) & ((s[i] < 80X) OR (s[i] = digitspace) OR (s[i] = noBreakSpace)) DO INC(i) END;
    RETURN s[i] = 0X
  END IsAscii;

  (* Moves pos past blanks, and returns the character there. *)
  PROCEDURE Next (IN s: ARRAY OF SHORTCHAR; VAR pos: INTEGER): SHORTCHAR;
  BEGIN
    WHILE (s[pos] # 0X) & (s[pos] <= " ") OR (s[pos] = digitspace) OR (s[pos] = noBreakSpace) DO INC(pos) END;
    RETURN s[pos]
  END Next;

  PROCEDURE ParseInt (IN s: ARRAY OF SHORTCHAR; bits: INTEGER; OUT x: LONGINT): INTEGER;
    VAR beg, end, rest: INTEGER; base: LONGINT; signed, minus: BOOLEAN;
  BEGIN
    x := 0; beg := 0; signed := PuckScanning.Digit(Next(s, beg)) = 16; minus := PuckScanning.Minus(s, beg);
    end := PuckScanning.Skip(s, beg, 16); rest := end + 1; base := 10;
    IF end = beg THEN RETURN syntax
    ELSIF (s[end] = "H") OR (s[end] = "X") THEN
      IF signed OR (Next(s, rest) # 0X) THEN RETURN syntax END;
      RETURN PuckScanning.Pattern(s, beg, end, bits, x)
    ELSIF s[end] # "%" THEN rest := end
    ELSIF (PuckScanning.Int(s, rest, 8, base) # ok) OR (base < 2) OR (base > 16) THEN RETURN syntax
    END;
    IF (Next(s, rest) # 0X) OR (PuckScanning.Skip(s, beg, SHORT(base)) # end) THEN RETURN syntax END;
    RETURN PuckScanning.Value(s, beg, end, SHORT(base), bits, minus, x)
  END ParseInt;

  (** Reads 12, -12, FFH, FFX or 101%2, with any blanks around it. res is 0, or else 1 if the number
      does not fit and 2 if s has another form. *)
  PROCEDURE StringToLInt* (IN s: ARRAY OF CHAR; OUT x: LONGINT; OUT res: INTEGER);
  BEGIN
    IF IsAscii(s) THEN res := ParseInt(SHORT(s$), 64, x) ELSE x := 0; res := syntax END
  END StringToLInt;

  (** The same as StringToLInt, for 32 bits. *)
  PROCEDURE StringToInt* (IN s: ARRAY OF CHAR; OUT x, res: INTEGER);
    VAR long: LONGINT;
  BEGIN
    IF IsAscii(s) THEN res := ParseInt(SHORT(s$), 32, long); x := SHORT(long) ELSE x := 0; res := syntax END
  END StringToInt;

  PROCEDURE ParseReal (IN s: ARRAY OF SHORTCHAR; OUT x: REAL): INTEGER;
    VAR pos, res: INTEGER;
  BEGIN
    pos := 0; res := syntax;
    IF Next(s, pos) # 0X THEN res := PuckScanning.Real(s, pos, point, 64, x) END;
    IF (res = syntax) OR (Next(s, pos) # 0X) THEN x := 0; res := syntax END;
    RETURN res
  END ParseReal;

  (** Reads 12, -0.5 or 1.5E-3, with any blanks around it. res is as for StringToLInt. *)
  PROCEDURE StringToReal* (IN s: ARRAY OF CHAR; OUT x: REAL; OUT res: INTEGER);
  BEGIN
    IF IsAscii(s) THEN res := ParseReal(SHORT(s$), x) ELSE x := 0; res := syntax END
  END StringToReal;

  PROCEDURE ParseSet (IN s: ARRAY OF SHORTCHAR; OUT x: SET): INTEGER;
    VAR pos, res, low, high: INTEGER;

    PROCEDURE Skipped (ch: SHORTCHAR): BOOLEAN;
    BEGIN
      IF Next(s, pos) = ch THEN INC(pos); RETURN TRUE ELSE RETURN FALSE END
    END Skipped;

    PROCEDURE Element (): INTEGER;
      VAR i: LONGINT;
    BEGIN
      IF PuckScanning.Digit(Next(s, pos)) >= 10 THEN res := syntax
      ELSIF (PuckScanning.Int(s, pos, 64, i) # ok) OR (i < 0) OR (i > MAX(SET)) THEN res := MAX(res, overflow)
      ELSE RETURN SHORT(i)
      END;
      RETURN 0
    END Element;

  BEGIN
    x := {}; pos := 0; res := ok;
    IF ~Skipped("{") THEN RETURN syntax END;
    IF Next(s, pos) # "}" THEN
      REPEAT
        low := Element(); high := low;
        IF (Next(s, pos) = ".") & (s[pos + 1] = ".") THEN INC(pos, 2); high := Element() END;
        IF low <= high THEN x := x + {low..high} END
      UNTIL ~Skipped(",")
    END;
    IF ~Skipped("}") OR (Next(s, pos) # 0X) THEN res := syntax END;
    IF res # ok THEN x := {} END;
    RETURN res
  END ParseSet;

  (** Reads a set such as {1, 2, 4..6}. res is as for StringToLInt. *)
  PROCEDURE StringToSet* (IN s: ARRAY OF CHAR; OUT x: SET; OUT res: INTEGER);
  BEGIN
    IF IsAscii(s) THEN res := ParseSet(SHORT(s$), x) ELSE x := {}; res := syntax END
  END StringToSet;

BEGIN point := "."
END Strings.
