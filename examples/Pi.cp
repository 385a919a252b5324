MODULE Pi;
  (** Writes 500 decimals of pi, from Machin's formula  pi = 16 arctan(1/5) - 4 arctan(1/239). *)
  IMPORT Out;

  CONST
    base = 100000; (* each place holds five decimals *)
    shown = 100; places = 1 + shown + 2; (* the last two take up the rounding errors *)

  TYPE Number = ARRAY places OF INTEGER;

  VAR pi: Number;

  PROCEDURE Divide (VAR x: Number; divisor: INTEGER);
    VAR i: INTEGER; rest: LONGINT;
  BEGIN
    rest := 0;
    FOR i := 0 TO places - 1 DO
      rest := rest * base + x[i]; x[i] := SHORT(rest DIV divisor); rest := rest MOD divisor
    END
  END Divide;

  (* Adds sign * x / divisor to sum. DIV and MOD round down, so a borrow is a carry of -1. *)
  PROCEDURE Add (VAR sum: Number; sign: INTEGER; x: Number; divisor: INTEGER);
    VAR i, carry: INTEGER;
  BEGIN
    Divide(x, divisor); carry := 0;
    FOR i := places - 1 TO 0 BY -1 DO
      INC(carry, sum[i] + sign * x[i]); sum[i] := carry MOD base; carry := carry DIV base
    END
  END Add;

  (* Adds sign * factor * arctan(1/n) to sum. *)
  PROCEDURE AddArcTan (VAR sum: Number; sign, factor, n: INTEGER);
    VAR power: Number; first, k: INTEGER;
  BEGIN
    power[0] := factor;
    FOR k := 1 TO places - 1 DO power[k] := 0 END;
    Divide(power, n); k := 1; first := 0;
    WHILE first < places DO
      Add(sum, sign, power, k); Divide(power, n * n); sign := -sign; INC(k, 2);
      WHILE (first < places) & (power[first] = 0) DO INC(first) END
    END
  END AddArcTan;

  PROCEDURE Write (IN x: Number);
    VAR i, unit: INTEGER;
  BEGIN
    Out.Int(x[0], 0); Out.Char("."); Out.Ln;
    FOR i := 1 TO shown DO
      unit := base;
      REPEAT unit := unit DIV 10; Out.Int(x[i] DIV unit MOD 10, 0) UNTIL unit = 1;
      IF i MOD 10 = 0 THEN Out.Ln ELSE Out.Char(" ") END
    END
  END Write;

BEGIN
  AddArcTan(pi, 1, 16, 5); AddArcTan(pi, -1, 4, 239); Write(pi)
END Pi.
