MODULE Output;
  IMPORT Out;
  VAR s: ARRAY 400 OF CHAR; full: ARRAY 2 OF CHAR; i: INTEGER; huge: REAL;

  PROCEDURE Real (x: REAL);
  BEGIN Out.Real(x, 0); Out.Char(" ")
  END Real;

BEGIN
  Out.Open;
  Out.Int(0, 0); Out.Int(-5, 4); Out.Int(12345, 2); Out.Int(7, -3); Out.Ln;
  Out.Int(MIN(LONGINT), 0); Out.Int(MAX(LONGINT), 21); Out.Ln;
  Real(0); Real(2.5); Real(100); Real(1000); Real(123456789); Real(1.23E7); Real(0.001); Real(1.0E-4); Out.Real(-1.5, 6); Out.Ln;
  Real(1 / 3); Real(2 / 3); Real(0.1 + 0.2); Real(MAX(REAL)); Real(4.9406564584124654E-324); Out.Real(1.0E23, 0); Out.Ln;
  huge := INF; Real(huge); Real(-huge); Out.Real(huge - huge, 0); Out.Ln;
  Out.String("é€😀"); Out.Char(0D83DX); Out.Char(0DE00X); Out.Ln;
  (* halves of pairs *)
  Out.Char(0DE00X); Out.Char(0D83DX); Out.String("a"); Out.Char(0D83DX); Out.Int(1, 0); Out.Ln;
  full[0] := "o"; full[1] := "k"; Out.String(full); Out.Ln;
  FOR i := 0 TO 49 DO s := s + "€" END;
  Out.String(s); Out.Ln; Out.Flush
END Output.
