MODULE Liberties;
  IMPORT Out;

  CONST digits = "0123456789ABCDEF";
  TYPE Base = POINTER TO RECORD END; More = POINTER TO RECORD (Base) x: INTEGER END;

  PROCEDURE Digit (n: INTEGER): CHAR;
    RETURN digits[Wrapped(n)]
  END Digit;

  PROCEDURE Wrapped (n: INTEGER): INTEGER;
  BEGIN RETURN n MOD LEN(digits)
  END Wrapped;

  PROCEDURE (p: Base) Abstract (): INTEGER;
  BEGIN HALT(20)
  END Abstract;

  VAR a: ARRAY 2 OF INTEGER; b: ARRAY 2 OF INTEGER; p: Base; m: More;

BEGIN
  a[0] := 12; a[1] := 18;
  WHILE a[0] > a[1] DO DEC(a[0], a[1]) ELSIF a[1] > a[0] DO DEC(a[1], a[0]) END;
  b := a; NEW(m); p := m; CASE p OF More: p.x := b[1] END;
  ASSERT((Digit(m.x + 5) = "B") & (Digit(16) = 0X));
  ASSERT((LSL(m.x, 2) = 24) & (ORD(m.x = 6) = 1) & (ORD({m.x}) = 64));
  Out.String("passed"); Out.Ln
END Liberties.
