MODULE PuckForms;
  (** BlackBox's forms for integers and sets, and its way of filling a field. *)
  IMPORT PuckNumerals;

  CONST
    (** Forms besides the bases 2..16. *)
    charCode* = -1; hexadecimal* = -2; roman* = -3;

  PROCEDURE Roman (VAR n: PuckNumerals.Numeral; x: LONGINT);
    PROCEDURE Decade (digit: LONGINT; one, five, ten: SHORTCHAR);
    BEGIN
      IF digit MOD 5 = 4 THEN PuckNumerals.Char(n, one); INC(digit) END;
      IF digit = 10 THEN PuckNumerals.Char(n, ten) ELSIF digit >= 5 THEN PuckNumerals.Char(n, five) END;
      WHILE digit MOD 5 # 0 DO PuckNumerals.Char(n, one); DEC(digit) END
    END Decade;
  BEGIN
    ASSERT((x > 0) & (x < 4000), 21);
    Decade(x DIV 1000, "M", "?", "?"); Decade(x DIV 100 MOD 10, "C", "D", "M");
    Decade(x DIV 10 MOD 10, "X", "L", "C"); Decade(x MOD 10, "I", "V", "X")
  END Roman;

  (* As few digits as show x in two's complement. The fill supplies the other Fs. *)
  PROCEDURE Complement (VAR n: PuckNumerals.Numeral; x: LONGINT);
    VAR count: INTEGER;
  BEGIN
    count := 1;
    WHILE ASH(x, 1 - 4 * count) # -1 DO INC(count) END;
    PuckNumerals.Hex(n, x, count)
  END Complement;

  (** Appends x in a form. The fill becomes F where x is in two's complement. *)
  PROCEDURE Int* (VAR n: PuckNumerals.Numeral; x: LONGINT; form: INTEGER; showBase: BOOLEAN; VAR fill: CHAR);
  BEGIN
    IF form = roman THEN Roman(n, x)
    ELSIF (form = charCode) OR (form = hexadecimal) THEN
      IF x >= 0 THEN PuckNumerals.Int(n, x, 16) ELSE Complement(n, x); fill := "F" END;
      IF showBase & (form = charCode) THEN PuckNumerals.Char(n, "X")
      ELSIF showBase THEN PuckNumerals.Char(n, "H")
      END
    ELSE
      ASSERT((form >= 2) & (form <= 16), 20);
      PuckNumerals.Int(n, x, form);
      IF showBase THEN PuckNumerals.Char(n, "%"); PuckNumerals.Int(n, form, 10) END
    END
  END Int;

  (** Appends s as in {1, 2, 4..6}. *)
  PROCEDURE Set* (VAR n: PuckNumerals.Numeral; s: SET);
    VAR i, last: INTEGER;
  BEGIN
    PuckNumerals.Char(n, "{");
    FOR i := 0 TO MAX(SET) DO
      IF i IN s THEN
        last := i;
        WHILE (last < MAX(SET)) & (last + 1 IN s) DO INC(last) END;
        PuckNumerals.Int(n, i, 10); EXCL(s, i);
        IF last - i >= 2 THEN
          PuckNumerals.Char(n, "."); PuckNumerals.Char(n, "."); PuckNumerals.Int(n, last, 10); s := s - {i..last}
        END;
        IF s # {} THEN PuckNumerals.Char(n, ","); PuckNumerals.Char(n, " ") END
      END
    END;
    PuckNumerals.Char(n, "}")
  END Set;

  (** The character at place i of a field of at least width. Zeros fill after a sign, not before. *)
  PROCEDURE At* (IN n: PuckNumerals.Numeral; i, width: INTEGER; fill: CHAR): CHAR;
    VAR pad, lead: INTEGER;
  BEGIN
    pad := MAX(width, n.len) - n.len; lead := 0;
    IF (fill = "0") & (n.text[n.len - 1] >= "a") THEN fill := " " END; (* inf and nan take no zeros *)
    IF (fill = "0") & (n.text[0] = "-") THEN lead := 1 END;
    IF i < lead THEN RETURN n.text[i] ELSIF i < lead + pad THEN RETURN fill ELSE RETURN n.text[i - pad] END
  END At;

END PuckForms.
