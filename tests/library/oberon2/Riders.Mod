MODULE Riders;
  IMPORT Files;
  VAR f, g: Files.File; r, w: Files.Rider; ch: CHAR; res: INTEGER; s: ARRAY 6 OF CHAR;

  PROCEDURE Make (name, text: ARRAY OF CHAR): Files.File;
    VAR f: Files.File; w: Files.Rider;
  BEGIN f := Files.New(name); Files.Set(w, f, 0); Files.WriteString(w, text); RETURN f
  END Make;

  PROCEDURE Holds (f: Files.File; text: ARRAY OF CHAR): BOOLEAN;
  BEGIN Files.Set(r, f, 0); Files.ReadString(r, s); RETURN s = text
  END Holds;

  PROCEDURE Names;
    VAR t, d: LONGINT;
  BEGIN
    f := Make("a", "old"); ASSERT(Files.Old("a") = NIL); Files.Close(f); ASSERT(Files.Old("a") = NIL);
    Files.Register(f); ASSERT((Files.Old("a") = f) & (Files.Old("./a") = f));
    g := Make("a", "new"); ASSERT(Holds(Files.Old("a"), "old"));
    Files.Register(g); Files.Register(f); ASSERT((Files.Old("a") = g) & Holds(f, "old") & Holds(g, "new"));
    Files.Rename("a", "b", res); ASSERT((res = 0) & (Files.Old("b") = g) & (Files.Old("a") = NIL));
    Files.Delete("a", res); ASSERT(res = 2); Files.Delete("b", res); ASSERT((res = 0) & Holds(g, "new"));
    ASSERT((Files.Old(".") = NIL) & (Files.Old("") = NIL) & (Files.New("no/folder") = NIL));
    Files.GetDate(g, t, d); ASSERT((d DIV 512 > 2020) & (t DIV 4096 < 24))
  END Names;

  PROCEDURE Positions;
    VAR four: ARRAY 4 OF CHAR;
  BEGIN
    f := Make("", "abcdefg"); Files.Register(f); ASSERT(Holds(f, "abcde") & (Files.Pos(r) = 8) & ~r.eof);
    Files.Read(r, ch); ASSERT(r.eof & (ch = 0X) & (Files.Pos(r) = 8));
    Files.Set(r, f, 99); ASSERT(~r.eof & (Files.Pos(r) = 8) & (Files.Base(r) = f));
    Files.Set(w, f, 6); Files.Write(w, "G"); Files.Set(r, f, 5); Files.ReadBytes(r, four, 4);
    ASSERT((four = "fG") & (r.res = 1) & r.eof);
    Files.Purge(f); ASSERT(Files.Length(f) = 0); Files.Write(w, "x"); ASSERT((Files.Length(f) = 1) & Holds(f, "x"));
    Files.Set(r, NIL, 0); Files.Read(r, ch); ASSERT(r.eof);
    Files.Write(w, 0DX); Files.Write(w, 0AX); Files.Write(w, 0AX); Files.Write(w, "y"); Files.Set(r, f, 0);
    Files.ReadLine(r, s); ASSERT(s = "x"); Files.ReadLine(r, s); ASSERT((s = "") & ~r.eof);
    Files.ReadLine(r, s); ASSERT((s = "y") & ~r.eof); Files.ReadLine(r, s); ASSERT(r.eof)
  END Positions;

  (* Random reads and writes, over more than the buffers hold, must agree with an array. *)
  PROCEDURE Model;
    CONST size = 400000;
    VAR model, block: POINTER TO ARRAY OF CHAR; seed, len, pos, count, i, round: LONGINT;

    PROCEDURE Random (n: LONGINT): LONGINT;
    BEGIN seed := (seed * 1021 + 1) MOD 1048573; RETURN seed MOD n
    END Random;

  BEGIN
    NEW(model, size); NEW(block, 40000); f := Files.New(""); seed := 1; len := 0;
    FOR round := 1 TO 400 DO
      IF ODD(round) THEN pos := len ELSE pos := Random(len + 1) END;
      count := Random(LEN(block^));
      IF count > size - pos THEN count := size - pos END;
      FOR i := 0 TO count - 1 DO block[i] := CHR((i + round) MOD 251); model[pos + i] := block[i] END;
      Files.Set(w, f, pos);
      IF Random(2) = 0 THEN Files.WriteBytes(w, block^, count)
      ELSE FOR i := 0 TO count - 1 DO Files.Write(w, block[i]) END
      END;
      IF pos + count > len THEN len := pos + count END;
      ASSERT(Files.Length(f) = len);
      pos := Random(len + 1); Files.Set(r, f, pos); Files.ReadBytes(r, block^, count);
      FOR i := 0 TO count - r.res - 1 DO ASSERT(block[i] = model[pos + i]) END;
      IF Random(20) = 0 THEN Files.Close(f) END
    END;
    Files.Set(r, f, 0); ASSERT(len = size);
    FOR i := 0 TO len - 1 DO Files.Read(r, ch); ASSERT(ch = model[i]) END
  END Model;

BEGIN Names; Positions; Model
END Riders.
