MODULE Kept;
  (* For SurroundingsTest: Kept ACTION [FILE] *)
  IMPORT Args, Files, In, Out;
  CONST count = 300;
  VAR action, name: ARRAY 64 OF CHAR; all: ARRAY count OF Files.File; r: Files.Rider; i, res: INTEGER; ch: CHAR;

  PROCEDURE Name (i: INTEGER);
  BEGIN name := "in/k00"; name[4] := CHR(ORD("a") + i DIV 26); name[5] := CHR(ORD("a") + i MOD 26)
  END Name;

  PROCEDURE Append (f: Files.File; n: INTEGER);
  BEGIN Files.Set(r, f, Files.Length(f)); Files.WriteNum(r, n); Files.Close(f)
  END Append;

  PROCEDURE Many;
    VAR n: LONGINT;
  BEGIN
    FOR i := 0 TO count - 1 DO Name(i); all[i] := Files.New(name); Append(all[i], i); Files.Register(all[i]) END;
    FOR i := 0 TO count - 1 DO Name(i); ASSERT(Files.Old(name) = all[i]) END;
    Files.Rename("in/kaa", "in/first", res); Files.Rename("in", "out", res);
    FOR i := 0 TO count - 1 DO Append(all[i], 1) END;
    Files.Delete("out/kab", res); Files.Register(Files.New("out/kac"));
    FOR i := 0 TO count - 1 DO
      Files.Purge(Files.New("")); Files.GetDate(all[i], n, n);
      Files.Set(r, all[i], 0); Files.ReadNum(r, n); ASSERT(n = i); Files.ReadNum(r, n); ASSERT(n = 1)
    END
  END Many;

BEGIN
  Args.Get(1, action); Args.Get(2, name);
  IF action = "many" THEN Many
  ELSIF action = "exhaust" THEN
    REPEAT all[i] := Files.New(""); INC(i) UNTIL all[i - 1] = NIL;
    ASSERT(Files.Old(name) # NIL)
  ELSIF action = "peek" THEN all[0] := Files.Old(name); Out.String("seen"); Out.Flush; HALT(3)
  ELSIF action = "change" THEN
    Files.Set(r, Files.Old(name), 0); Files.Write(r, "O"); Out.String("changed"); Out.Flush
  ELSIF action = "replace" THEN all[0] := Files.New(name); Append(all[0], ORD("0")); Files.Register(all[0])
  ELSIF action = "type" THEN
    Files.Set(r, Files.Old(name), 0); Files.Read(r, ch);
    WHILE ~r.eof DO Out.Char(ch); Files.Read(r, ch) END;
    ASSERT(Files.Pos(r) = Files.Length(Files.Base(r)))
  ELSIF action = "echo" THEN
    In.Char(ch);
    WHILE In.Done DO Out.Char(ch); In.Char(ch) END
  END
END Kept.
