MODULE Driver;
  (* A host for LoadingTest: each pair of arguments is a verb and what it applies to. *)
  IMPORT Args, Modules, Out, _ := Shapes;

  VAR i, res: INTEGER; verb, name: ARRAY 64 OF CHAR; message: ARRAY 1024 OF CHAR;

  PROCEDURE Cycle (count: INTEGER);
  BEGIN
    REPEAT
      Modules.Load(name, res);
      IF res = Modules.done THEN Modules.Unload(name, res) END;
      DEC(count)
    UNTIL (count = 0) OR (res # Modules.done)
  END Cycle;

BEGIN
  FOR i := 1 TO Args.Count() BY 2 DO
    Args.Get(i, verb); Args.Get(i + 1, name); res := Modules.done;
    IF verb = "load" THEN Modules.Load(name, res)
    ELSIF verb = "unload" THEN Modules.Unload(name, res)
    ELSIF verb = "call" THEN Modules.Call(name, res)
    ELSIF verb = "cycle" THEN Cycle(1000)
    ELSIF verb = "folder" THEN Modules.AddFolder(name)
    END;
    IF res # Modules.done THEN Modules.GetMessage(message); Out.Int(res, 0); Out.String(" " + message); Out.Ln END
  END
END Driver.
