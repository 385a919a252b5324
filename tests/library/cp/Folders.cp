MODULE Folders;
  IMPORT Files, Out;
  VAR
    here, loc: Files.Locator; f: Files.File; r: Files.Reader; w: Files.Writer; info: Files.FileInfo; sub: Files.LocInfo;
    bytes: ARRAY 5 OF BYTE; b: BYTE; res: INTEGER; name: Files.Name;

  PROCEDURE Make (IN name: Files.Name; type: Files.Type; len: INTEGER);
  BEGIN
    f := Files.dir.New(loc, Files.dontAsk); w := f.NewWriter(w);
    WHILE w.Pos() < len DO w.WriteByte(SHORT(SHORT(-1 - w.Pos()))) END;
    f.Register(name, type, Files.dontAsk, res); ASSERT(res = 0)
  END Make;

BEGIN
  here := Files.dir.This(""); loc := here.This("a").This("é");
  ASSERT((Files.dir.Old(loc, "none", Files.shared) = NIL) & (loc.res = 2));
  Make("two", "txt", 2); Make("three.bin", "txt", 3); Make(".none", "", 0); Make("gone", "", 1);

  f := Files.dir.Old(Files.dir.This("a/é"), "three.bin", Files.shared);
  ASSERT((f.type = "bin") & (f.Length() = 3) & (f.NewWriter(NIL) = NIL));
  r := f.NewReader(NIL); r.ReadByte(b); ASSERT((b = -1) & (r.Base() = f) & (f.NewReader(r) = r) & (r.Pos() = 1));
  r.ReadBytes(bytes, 1, 4); ASSERT(r.eof & (bytes[1] = -2) & (bytes[2] = -3) & (r.Pos() = 3));
  r.SetPos(3); ASSERT(~r.eof); r.ReadByte(b); ASSERT(r.eof & (b = 0)); f.Close;

  f := Files.dir.Old(loc, "two.txt", Files.exclusive); w := f.NewWriter(NIL); ASSERT((w.Pos() = 2) & (w.Base() = f));
  w.SetPos(1); w.WriteBytes(bytes, 0, 5); f.Flush; f.Close; f.Close;
  f := Files.dir.Temp(); w := f.NewWriter(NIL); w.WriteByte(9); r := f.NewReader(r); r.ReadByte(b); ASSERT(b = 9);

  Files.dir.Rename(loc, "gone", "went", Files.dontAsk); ASSERT(loc.res = 0);
  Files.dir.Delete(loc, "gone"); ASSERT(loc.res = 2); Files.dir.Delete(loc, "went"); ASSERT(loc.res = 0);
  ASSERT(Files.dir.SameFile(loc, "two.txt", here, "a/../a/é/two.txt") & ~Files.dir.SameFile(loc, "two.txt", loc, "three.bin"));
  Files.dir.GetFileName("x", Files.docType, name); ASSERT(name = "x.odc");
  f := Files.dir.New(here, Files.dontAsk); f.Register("a", "", Files.dontAsk, res); ASSERT(res = 1);

  info := Files.dir.FileList(loc);
  WHILE info # NIL DO
    Out.String(info.name + " [" + info.type + "]"); Out.Int(info.length, 2); Out.Int(ORD(info.attr), 2); Out.Ln;
    ASSERT(info.modified.year > 2020); info := info.next
  END;
  sub := Files.dir.LocList(here.This("a")); ASSERT((sub.name = "é") & (sub.next = NIL));
  loc := here.This("none"); ASSERT((Files.dir.FileList(loc) = NIL) & (loc.res = 2))
END Folders.
