MODULE Folders;
  (* Files and folders, and the system's reasons. *)
  IMPORT Clock, Disk, Errors, Out, Streams, Text;
  CONST far = 3000000000;
  VAR err: Errors.Error; w: Streams.Writer; r: Streams.Reader; e: Disk.Entry; walker: Disk.Walker; line: Text.Builder;
    i: INTEGER;

  PROCEDURE Fails (kind: INTEGER; IN start: Text.Chars);
  BEGIN ASSERT((err # NIL) & (err.kind = kind) & Text.StartsWith(err.message, start) & ~Text.EndsWith(err.message, ": "))
  END Fails;

BEGIN
  line := Text.NewBuilder();
  ASSERT(Disk.Open("missing", err) = NIL); Fails(Errors.notFound, "cannot open missing: ");
  Disk.MakeFolder("top/Zoë/deep", err); Errors.Check(err); Disk.MakeFolder("top/skipped/inner", err); Errors.Check(err);
  ASSERT(Disk.Open("top", err) = NIL);
  Disk.WriteText("top/a.txt", "old", err); Errors.Check(err);
  Disk.MakeFolder("top/a.txt", err); ASSERT(err # NIL);
  Disk.Remove("top", err); Fails(Errors.exists, "cannot remove top: ");

  w := Disk.Replace("top/a.txt", err); w.String("half"); w.Flush; ASSERT(Disk.ReadText("top/a.txt", err) = "old");
  w.Fail(Errors.New(Errors.other, "given up")); w.Close(err); Fails(Errors.other, "given up");
  ASSERT(Disk.ReadText("top/a.txt", err) = "old");
  w := Disk.Replace("top/a.txt", err); w.String("new"); w.Close(err); Errors.Check(err);
  w := Disk.Append("top/a.txt", err); w.String("er"); w.Close(err); Errors.Check(err);
  Disk.Rename("top/a.txt", "top/Zoë/b.txt", err); Errors.Check(err); ASSERT(Disk.ReadText("top/Zoë/b.txt", err) = "newer");
  e := Disk.Examine("top/Zoë/b.txt", FALSE, err);
  ASSERT((e.kind = Disk.file) & (e.size = 5) & (e.name = "b.txt") & (ABS(e.modified - Clock.Now()) < 600000));

  walker := Disk.Walk("top", FALSE);
  WHILE walker.Next(e, err) DO
    Errors.Check(err); Out.String(e.path); Out.Int(e.kind, 2); Out.Ln;
    IF e.name = "skipped" THEN walker.Skip END
  END;
  Disk.RemoveTree("top/..", err); Fails(Errors.denied, "cannot remove");
  Disk.RemoveTree("top/", err); Errors.Check(err); ASSERT(LEN(Disk.List(".", err)^) <= 1);
  walker := Disk.Walk("top", FALSE); ASSERT(walker.Next(e, err) & (e = NIL)); Fails(Errors.notFound, "cannot examine top");

  w := Disk.Create("long", err);
  FOR i := 1 TO 300000 DO w.String("x") END;
  w.Ln; w.Seek(far); w.String("far"); w.Close(err); Errors.Check(err); ASSERT(Disk.Examine("long", FALSE, err).size = far + 3);
  r := Disk.Open("long", err); ASSERT(r.ReadLine(line) & (line.len = 300000));
  r.Seek(far); ASSERT(r.ReadLine(line) & (line.chars = "far") & ~r.ReadLine(line) & (r.error = NIL)); r.Close
END Folders.
