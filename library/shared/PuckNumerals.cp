MODULE PuckNumerals;
  (** Numbers as 8-bit text. Each procedure appends to a numeral; a new variable is an empty one. *)
  IMPORT PuckDecimal;

  CONST
    (** The most digits that are written after the point. *)
    maxPlaces* = 400;

  TYPE
    (** The first len characters of text count, and 0X follows them. *)
    Numeral* = RECORD
      len-: INTEGER;
      text-: ARRAY 720 OF SHORTCHAR
    END;

  (** Appends ch. *)
  PROCEDURE Char* (VAR n: Numeral; ch: SHORTCHAR);
  BEGIN
    n.text[n.len] := ch; INC(n.len)
  END Char;

  PROCEDURE Digit (VAR n: Numeral; d: LONGINT);
  BEGIN
    IF d < 10 THEN Char(n, SHORT(CHR(ORD("0") + d))) ELSE Char(n, SHORT(CHR(ORD("A") - 10 + d))) END
  END Digit;

  (** Appends x in a base of 2..16, with a minus sign if it is negative. *)
  PROCEDURE Int* (VAR n: Numeral; x: LONGINT; base: INTEGER);
    VAR first, last: INTEGER; rest: LONGINT; ch: SHORTCHAR;
  BEGIN
    IF x < 0 THEN Char(n, "-") END;
    first := n.len;
    IF x < 0 THEN (* one digit comes off first, since MIN(LONGINT) has no opposite *)
      rest := -(x + 1); x := rest DIV base; rest := rest MOD base + 1;
      IF rest = base THEN rest := 0; INC(x) END;
      Digit(n, rest)
    END;
    WHILE (x > 0) OR (n.len = first) DO Digit(n, x MOD base); x := x DIV base END;
    last := n.len - 1;
    WHILE first < last DO
      ch := n.text[first]; n.text[first] := n.text[last]; n.text[last] := ch;
      INC(first); DEC(last)
    END
  END Int;

  (** Appends the lowest count hexadecimal digits of x in two's complement; count is at most 64. *)
  PROCEDURE Hex* (VAR n: Numeral; x: LONGINT; count: INTEGER);
  BEGIN
    WHILE count > 0 DO DEC(count); Digit(n, ASH(x, -MIN(4 * count, 63)) MOD 16) END
  END Hex;

  (** Appends x in hexadecimal: at least width digits, and bits DIV 4 of them if x is negative. *)
  PROCEDURE PaddedHex* (VAR n: Numeral; x, width: LONGINT; bits: INTEGER);
    VAR count: INTEGER;
  BEGIN
    count := 1;
    IF x < 0 THEN count := bits DIV 4 END;
    WHILE (count < 16) & (ASH(x, -4 * count) # ASH(x, -63)) DO INC(count) END;
    Hex(n, x, SHORT(MIN(MAX(count, width), 64)))
  END PaddedHex;

  (* Appends the sign of x, and its name if it has no digits. *)
  PROCEDURE Finite (VAR n: Numeral; x: REAL): BOOLEAN;
    VAR kind: SET;
  BEGIN
    kind := PuckDecimal.Kind(x);
    IF PuckDecimal.negative IN kind THEN Char(n, "-") END;
    IF kind - {PuckDecimal.negative} = {} THEN RETURN TRUE END;
    IF PuckDecimal.infinite IN kind THEN Char(n, "i"); Char(n, "n"); Char(n, "f")
    ELSE Char(n, "n"); Char(n, "a"); Char(n, "n")
    END;
    RETURN FALSE
  END Finite;

  (* The digits of d with the point after digit number units, which may lie outside them. *)
  PROCEDURE Digits (VAR n: Numeral; IN d: PuckDecimal.Number; units, places: INTEGER);
    VAR i: INTEGER;
  BEGIN
    FOR i := MIN(units, 0) TO units + MIN(places, maxPlaces) DO
      IF i = units + 1 THEN Char(n, ".") END;
      IF (i >= 0) & (i < d.count) THEN Char(n, d.digits[i]) ELSE Char(n, "0") END
    END
  END Digits;

  PROCEDURE Exponential (VAR n: Numeral; IN d: PuckDecimal.Number; places: INTEGER;
      letter: SHORTCHAR; exponentDigits: INTEGER);
    VAR size: INTEGER;
  BEGIN
    Digits(n, d, 0, MAX(places, 1)); Char(n, letter);
    IF d.exponent < 0 THEN Char(n, "-") ELSE Char(n, "+") END;
    size := ABS(d.exponent);
    IF (exponentDigits > 2) OR (size >= 100) THEN Char(n, SHORT(CHR(ORD("0") + size DIV 100))) END;
    IF (exponentDigits > 1) OR (size >= 10) THEN Char(n, SHORT(CHR(ORD("0") + size DIV 10 MOD 10))) END;
    Char(n, SHORT(CHR(ORD("0") + size MOD 10)))
  END Exponential;

  (** Appends x with a number of places after the point, as in 1.50; with none it has no point. *)
  PROCEDURE Fixed* (VAR n: Numeral; x: REAL; places: LONGINT);
    VAR d: PuckDecimal.Number; kept: INTEGER;
  BEGIN
    IF Finite(n, x) THEN
      kept := SHORT(MAX(0, MIN(places, maxPlaces)));
      PuckDecimal.Places(ABS(x), kept, d); Digits(n, d, d.exponent, kept)
    END
  END Fixed;

  (** Appends x with exactly that many significant digits, at least 2, as in 1.500E+00. *)
  PROCEDURE Scientific* (VAR n: Numeral; x: REAL; digits: INTEGER; letter: SHORTCHAR; exponentDigits: INTEGER);
    VAR d: PuckDecimal.Number;
  BEGIN
    IF Finite(n, x) THEN
      PuckDecimal.Significant(ABS(x), digits, d); Exponential(n, d, digits - 1, letter, exponentDigits)
    END
  END Scientific;

  (** Appends x, a real of 32 or 64 bits, with as few digits as give it back, as in 1.5E+00. *)
  PROCEDURE Faithful* (VAR n: Numeral; x: REAL; bits: INTEGER; letter: SHORTCHAR; exponentDigits: INTEGER);
    VAR d: PuckDecimal.Number;
  BEGIN
    IF Finite(n, x) THEN
      PuckDecimal.Faithful(ABS(x), bits, d); Exponential(n, d, d.count - 1, letter, exponentDigits)
    END
  END Faithful;

  (* Zeros, up to the precision, lengthen an exponential form until the numeral fills the width. *)
  PROCEDURE Brief (VAR n: Numeral; IN d: PuckDecimal.Number; precision, width, expW: INTEGER);
    CONST others = 4; (* the first digit, the point, E and its sign *)
    VAR spare: INTEGER;
  BEGIN
    IF (expW = 0) & (d.exponent >= -3) & (d.exponent <= d.count + 1) THEN
      Digits(n, d, d.exponent, MAX(d.count - 1 - d.exponent, 1))
    ELSE
      IF ABS(d.exponent) >= 100 THEN expW := 3 ELSIF ABS(d.exponent) >= 10 THEN expW := MAX(expW, 2) END;
      spare := MAX(width, 0) - n.len - others - MAX(expW, 1);
      Exponential(n, d, MAX(d.count - 1, MIN(precision - 1, spare)), "E", expW)
    END
  END Brief;

  (** Appends x with the digits of Faithful, as in 2.5 or 1.0E+20. *)
  PROCEDURE Shortest* (VAR n: Numeral; x: REAL; bits: INTEGER);
    VAR d: PuckDecimal.Number;
  BEGIN
    IF Finite(n, x) THEN PuckDecimal.Faithful(ABS(x), bits, d); Brief(n, d, 0, 0, 0) END
  END Shortest;

  (** Appends x with at most precision significant digits, for a field of some width. A positive expW
      is the least number of digits in the exponent, a negative one the number of places, and 0
      chooses by the size of x. What rounds to zero has no sign. *)
  PROCEDURE General* (VAR n: Numeral; x: REAL; precision, width, expW: INTEGER);
    VAR d: PuckDecimal.Number; places: INTEGER;
  BEGIN
    IF Finite(n, x) THEN
      precision := MAX(1, MIN(precision, maxPlaces));
      IF expW < 0 THEN
        places := -MAX(expW, -maxPlaces);
        PuckDecimal.Places(ABS(x), places, d);
        IF d.count > precision THEN PuckDecimal.Significant(ABS(x), precision, d) END;
        IF (d.count = 0) & (PuckDecimal.negative IN PuckDecimal.Kind(x)) THEN DEC(n.len) END;
        Digits(n, d, d.exponent, places)
      ELSE PuckDecimal.Significant(ABS(x), precision, d); Brief(n, d, precision, width, MIN(expW, 3))
      END
    END
  END General;

END PuckNumerals.
