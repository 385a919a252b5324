MODULE Reading;
  (* The input has a byte order mark, CR LF line ends, malformed UTF-8 and no final line end. *)
  IMPORT Console, In, Out;
  VAR i: INTEGER; l: LONGINT; x: REAL; ch: CHAR; s: ARRAY 12 OF CHAR;

  PROCEDURE Show;
  BEGIN
    Out.Char("["); Out.String(s); Out.Char("]");
    IF ~In.Done THEN Out.Char("!"); In.Open END
  END Show;

BEGIN
  ASSERT(In.Done);
  In.Int(i); ASSERT(i = 12); In.Int(i); ASSERT(i = MIN(INTEGER)); In.Int(i); ASSERT(i = -1);
  In.LongInt(l); ASSERT(l = 5000000000); In.Char(ch); ASSERT(ch = ",");
  In.Real(x); ASSERT(x = 1.5E-3); In.Real(x); ASSERT(x = -0.5); In.Real(x); ASSERT(x = 7); ASSERT(In.Done);
  In.Int(i); ASSERT(~In.Done); (* too large *)
  In.Int(i); ASSERT(~In.Done & (i = 0)); In.Open; In.Int(i); ASSERT(In.Done & (i = 3));
  In.Int(i); ASSERT(~In.Done); In.Open;
  In.Name(s); Show; In.Char(ch); ASSERT(ch = "."); In.String(s); Show; In.String(s); Show; In.String(s); Show; Out.Ln;
  In.Line(s); Show; In.Line(s); Show; In.Line(s); Show; Out.Ln;
  REPEAT In.Char(ch); Out.Int(ORD(ch), 6) UNTIL ch = 0AX;
  Out.Ln;
  Console.ReadLn(s); Show; Console.ReadLn(s); Show; Out.Ln;
  In.Line(s); Show; In.Line(s); Show; Console.ReadLn(s); Show; Out.Ln
END Reading.
