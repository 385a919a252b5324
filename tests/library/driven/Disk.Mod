MODULE Disk;
  (* For LibraryTest: Disk ACTION FILE COUNT *)
  IMPORT Args, Files, In, Oberon, Out, Strings, Texts;
  VAR action, name: ARRAY 32 OF CHAR; S: Texts.Scanner; f: Files.File; ch: CHAR; i: LONGINT;

  PROCEDURE Append (count: LONGINT);
    VAR w: Files.Rider;
  BEGIN
    Files.Set(w, f, Files.Length(f));
    WHILE count > 0 DO Files.Write(w, "x"); DEC(count) END
  END Append;

BEGIN
  Args.Get(1, action); Args.Get(2, name);
  Texts.OpenScanner(S, Oberon.Par.text, Oberon.Par.pos); Texts.Scan(S); Texts.Scan(S); Texts.Scan(S);
  IF action = "replace" THEN f := Files.New(name); Append(S.i); Files.Register(f)
  ELSIF action = "wait" THEN f := Files.New(name); Append(S.i); Files.Close(f); Out.String("written"); Out.Ln; In.Char(ch)
  ELSIF action = "length" THEN Out.Int(Files.Length(Files.Old(name)), 0)
  ELSIF action = "many" THEN
    Strings.Append("__", name);
    FOR i := 0 TO S.i - 1 DO
      name[4] := CHR(ORD("a") + i DIV 26); name[5] := CHR(ORD("a") + i MOD 26);
      f := Files.New(name); Files.Register(f); Append(1)
    END
  ELSE f := Files.Old(name); Append(S.i); ASSERT(action = "append")
  END
END Disk.
