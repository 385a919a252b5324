MODULE Process;
  (* For LibraryTest: Process ACTION [ARGUMENT] *)
  IMPORT Args, Dates, Dialog, Farewell, Files, In, Out, ProgArgs, RTS, Services, Strings;
  TYPE Leave = POINTER TO RECORD (Services.Action) END;
  VAR action, s: ARRAY 32 OF CHAR; i, res: INTEGER; f: Files.File; w: Files.Writer; name: Files.Name; leave: Leave;

  PROCEDURE (l: Leave) Do;
  BEGIN Farewell.words := "imported"; Args.Exit(4)
  END Do;

BEGIN
  Args.Get(1, action); Args.Get(2, s);
  IF action = "exit" THEN Strings.StringToInt(s, i, res); Farewell.words := "closed"; Args.Exit(i)
  ELSIF action = "leave" THEN NEW(leave); Services.DoLater(leave, Services.now)
  ELSIF action = "stream" THEN
    f := Files.dir.New(Files.dir.This(""), Files.dontAsk); w := f.NewWriter(NIL); w.WriteByte(ORD("x"));
    Out.Char("<"); f.Register(s$, "", Files.dontAsk, res); Out.Char(">"); ASSERT(res = 0)
  ELSIF action = "names" THEN
    f := Files.dir.New(Files.dir.This(""), Files.dontAsk);
    FOR i := 0 TO LEN(name) - 2 DO name[i] := "n" END;
    f.Register(name, "txt", Files.dontAsk, res); Out.Int(res, 0);
    f.Register("..", "", Files.dontAsk, res); Out.Int(res, 2)
  ELSIF action = "list" THEN
    FOR i := 1 TO 100 DO
      f := Files.dir.Temp();
      IF Files.dir.FileList(Files.dir.This("")) # NIL THEN INC(res) END
    END;
    Out.Int(res, 0)
  ELSIF action = "environment" THEN
    Out.Int(ORD(s[0]), 0); ProgArgs.GetEnvVar("SET", s); Out.Int(ORD(s[0]), 5); Out.Int(Args.Length(2), 2);
    ASSERT(Args.HasEnv("EMPTY")); Dates.GetUTCBias(i); Out.Int(i, 5)
  ELSIF action = "throw" THEN Dialog.ShowParamStatus("^0 left", "2", "", ""); RTS.Throw("broken")
  ELSIF action = "double" THEN
    Out.String("number?"); Out.Ln; In.Int(i);
    WHILE In.Done DO Out.Int(2 * i, 0); Out.Ln; In.Int(i) END
  ELSIF action = "register" THEN
    f := Files.dir.New(Files.dir.This(""), Files.dontAsk); w := f.NewWriter(NIL);
    FOR i := 1 TO 10000 DO w.WriteByte(0) END;
    f.Register("data", "", Files.dontAsk, res); Out.Int(res, 0);
    f.Register("data", "", Files.dontAsk, res); Out.Int(res, 3)
  END
CLOSE
  IF (action = "exit") OR (action = "leave") THEN Out.String("own, ") END
END Process.
