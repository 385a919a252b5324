MODULE Gardens;
  IMPORT Args, CPmain, Console, ProgArgs, RTS;
  VAR s: ARRAY 40 OF CHAR; two: ARRAY 3 OF CHAR; ok, b: BOOLEAN; byte: BYTE; short: SHORTINT; i: INTEGER; l: LONGINT; x: REAL; f: SHORTREAL;

  PROCEDURE Show;
  BEGIN Console.WriteString("[" + s + "]")
  END Show;

BEGIN
  ASSERT((CPmain.ArgNumber() = 2) & (ProgArgs.ArgNumber() = 2) & (Args.Count() = 2) & (Args.argc = 3));
  ProgArgs.ExpandWildcards(0); CPmain.GetArg(0, s); Show; ProgArgs.GetArg(1, s); Show; CPmain.GetArg(-1, s); Show;
  Args.Get(3, s); Show; Args.Get(1, two); ASSERT((two = "fi") & (Args.Length(1) = 5)); Console.WriteString(RTS.eol);
  RTS.IntToStr(-7, s); Show; RTS.LongToStr(5000000000, s); Show; RTS.RealToStr(0.30000000000000004, s); Show;
  RTS.SRealToStr(0.1, s); Show; Console.WriteLn;
  RTS.StrToBool("true", b, ok); ASSERT(ok & b); RTS.StrToBool("falsely", b, ok); ASSERT(~ok);
  RTS.StrToByte("-128", byte, ok); ASSERT(ok & (byte = -128)); RTS.StrToByte("128", byte, ok); ASSERT(~ok);
  RTS.StrToShort("300", short, ok); ASSERT(ok & (short = 300)); RTS.StrToInt("x", i, ok); ASSERT(~ok);
  RTS.StrToLong("5000000000", l, ok); ASSERT(ok & (l = 5000000000));
  RTS.StrToReal("2.5e1", x, ok); ASSERT(ok & (x = 25)); RTS.StrToSReal("1E39", f, ok); ASSERT(~ok);
  ASSERT((RTS.realToLongBits(1) = 3FF0000000000000L) & (RTS.longBitsToReal(7FF0000000000000L) = RTS.dblPosInfinity));
  ASSERT((RTS.shortRealToIntBits(1) = 3F800000H) & (RTS.intBitsToShortReal(40000000H) = 2));
  ASSERT((RTS.hiInt(1FFFFFFFFL) = 1) & (RTS.loInt(1FFFFFFFFL) = -1) & (RTS.hiShort(-65536) = -1) & (RTS.loShort(10002H) = 2));
  ASSERT((RTS.hiByte(1280H) = 12H) & (RTS.loByte(1280H) = -128));
  ASSERT(RTS.GetMillis() > 1600000000000); RTS.GetDateString(s); ASSERT(s[LEN(s$) - 3] = ":")
END Gardens.
