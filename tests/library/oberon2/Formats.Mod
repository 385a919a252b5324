MODULE Formats;
  IMPORT Args, Files, In, Input, Out;
  VAR
    f: Files.File; r: Files.Rider; start, l: LONGINT; i: INTEGER; x: REAL; y: LONGREAL; set: SET; b: BOOLEAN;
    s: ARRAY 8 OF CHAR; ch: CHAR;

  (* Shows the bytes last written, and leaves the rider before them. *)
  PROCEDURE Dump;
    VAR bytes: Files.Rider;
  BEGIN
    Files.Set(bytes, f, start); Files.Set(r, f, start); start := Files.Length(f); Files.Read(bytes, ch);
    WHILE ~bytes.eof DO Out.Hex(ORD(ch), 2); Files.Read(bytes, ch) END;
    Out.Char("|")
  END Dump;

  PROCEDURE Num (n: LONGINT);
  BEGIN Files.WriteNum(r, n); Dump; Files.ReadNum(r, l); ASSERT(l = n)
  END Num;

BEGIN
  f := Files.New(""); Files.Set(r, f, 0);
  Files.WriteInt(r, -2); Dump; Files.ReadInt(r, i); ASSERT(i = -2);
  Files.WriteLInt(r, 1020304H); Dump; Files.ReadLInt(r, l); ASSERT(l = 1020304H);
  Files.WriteReal(r, 1.5); Dump; Files.ReadReal(r, x); ASSERT(x = 1.5);
  Files.WriteLReal(r, -2); Dump; Files.ReadLReal(r, y); ASSERT(y = -2);
  Files.WriteSet(r, {0, 9, 31}); Dump; Files.ReadSet(r, set); ASSERT(set = {0, 9, 31});
  Files.WriteBool(r, TRUE); Dump; Files.ReadBool(r, b); ASSERT(b);
  Files.WriteString(r, "é"); Dump; Files.ReadString(r, s); ASSERT(s = "é"); Out.Ln;
  Num(0); Num(63); Num(64); Num(-64); Num(-65); Num(300); Num(MAX(LONGINT)); Num(MIN(LONGINT)); Out.Ln;

  Out.Open; Out.String("é"); Out.Int(-5, 4); Out.LongInt(MAX(LONGINT), 20); Out.Char(" "); Out.Hex(-2, 0); Out.Ln;
  Out.Real(1.5, 9); Out.Real(-0.005, 9); Out.Real(0, 8); Out.Real(1 / 3, 14); Out.Real(MAX(REAL), 14); Out.Ln;
  Out.LongReal(0.1D0, 0); Out.LongReal(0.30000000000000004D0, 24); Out.LongReal(4.9406564584124654D-324, 9); Out.Ln;
  Out.Fixed(2.675D0, 0, 2); Out.Fixed(0.125, 5, 2); Out.Fixed(-99.5, 5, 0); Out.Fixed(1.0D22, 26, 1); Out.Ln; Out.Flush;

  In.Int(i); Out.Int(i, 0); In.LongInt(l); Out.Int(l, 7); In.Real(x); Out.Real(x, 14); In.LongReal(y); Out.LongReal(y, 9);
  In.Name(s); Out.String(s); In.String(s); Out.String(s); In.Char(ch); ASSERT(ch = 0AX); In.Line(s); Out.String(s); Out.Ln;
  ASSERT(In.Done); In.Int(i); Out.Int(i, 0); In.Open; In.Int(i); ASSERT(~In.Done); In.Char(ch); ASSERT(ch = 0X); Out.Ln;

  Args.Get(1, s); ASSERT((s = "5") & (Args.Count() = Args.argc - 1)); Args.GetArg(Args.Count(), s); ASSERT(s = "70000");
  ASSERT((Args.Length(1) = 1) & ~Args.HasEnv("no such variable") & (Input.Time() >= 0) & (Input.TimeUnit = 1000))
END Formats.
