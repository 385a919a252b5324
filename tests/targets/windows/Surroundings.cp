MODULE Surroundings;
  (* Names, files, children and sockets on Windows. It is its own child. *)
  IMPORT Args, Disk, Errors, Files, Kernel32, Net, Out, Paths, Processes, Streams, Text;

  CONST name = "Grüße ж"; bytes = "a" + 0DX + 0AX + 1AX + 0AX;

  VAR self, word: ARRAY 300 OF CHAR; err: Errors.Error;

  PROCEDURE Same (IN a, b: Text.Chars);
  BEGIN ASSERT(Text.New(a)^ = Text.New(b)^)
  END Same;

  PROCEDURE Drives;
  BEGIN
    ASSERT(Paths.IsAbsolute("C:\a") & Paths.IsAbsolute("\\host\share") & ~Paths.IsAbsolute("C:a"));
    Same(Paths.Name("C:\a\b.txt"), "b.txt"); Same(Paths.Folder("C:\a"), "C:\");
    Same(Paths.Join("a", "D:\b"), "D:\b"); Same(Paths.Clean("C:\a\..\..\b\.\c"), "C:/b/c")
  END Drives;

  PROCEDURE Names;
    VAR here, path: Text.String; names: Text.Strings; old: Streams.Reader; new: Streams.Writer;
      line: Text.Builder; i: INTEGER; wide: ARRAY 300 OF CHAR; file: Files.File;
  BEGIN
    here := Disk.CurrentFolder(err); ASSERT(here[1] = ":");
    Disk.MakeFolder("top\" + name, err); Errors.Check(err);
    path := Paths.Join(here, "top\" + name + "\data");
    Disk.WriteText(path, bytes, err); Errors.Check(err);
    Same(Disk.ReadText("top/" + name + "/data", err), bytes);
    ASSERT(Kernel32.GetFileAttributesW("top\" + name + "\data") # -1);
    FOR i := 0 TO Text.Length(here) DO wide[i] := here[i] END;
    file := Files.dir.Old(Files.dir.This("elsewhere").This(wide + "\top\" + name), "data", TRUE);
    ASSERT(file.Length() = 5);
    (* A file is replaced whole, even while it is being read. *)
    old := Disk.Open(path, err); new := Disk.Replace(path, err); new.String("second");
    names := Disk.List("top\" + name, err); ASSERT(LEN(names^) = 1);
    Same(Disk.ReadText(path, err), bytes);
    new.Close(err); Errors.Check(err); Same(Disk.ReadText(path, err), "second");
    line := Text.NewBuilder(); ASSERT(old.ReadLine(line)); Same(line.ToString(), "a");
    old.Close; file.Close;
    path := Text.New("top");
    FOR i := 1 TO 30 DO path := Paths.Join(path, "0123456789") END;
    Disk.MakeFolder(path, err); Errors.Check(err);
    Disk.WriteText(Paths.Join(path, "deep"), "x", err); Errors.Check(err);
    Disk.RemoveTree("top\0123456789", err); Errors.Check(err)
  END Names;

  PROCEDURE Children;
    VAR command: Processes.Command; child: Processes.Child; in, out: Text.Builder; i: INTEGER;
  BEGIN
    in := Text.NewBuilder(); out := Text.NewBuilder();
    FOR i := 1 TO 30000 DO in.Add("0123456789" + 0AX) END;
    command := Processes.New(self); command.Add("echo"); command.Add(word); command.Add("");
    command.SetVariable("WORD", word);
    ASSERT(command.Capture(in.ToString(), out, NIL, err) = 3); Errors.Check(err);
    Same(out.ToString(), in.ToString());
    child := command.Start({Processes.input}, err); child.Kill(err); ASSERT(child.Wait(err) = 128 + 9);
    command := Processes.New("absent"); i := command.Run(err); ASSERT(err.kind = Errors.notFound);
    command := Processes.New("job.bat"); command.Add("a&b"); i := command.Run(err); ASSERT(err.kind = Errors.other)
  END Children;

  PROCEDURE Echo;
    VAR variable: ARRAY 300 OF CHAR; line: Text.Builder; input: Streams.Reader;
  BEGIN
    Args.Get(2, word); Args.GetEnv("word", variable); ASSERT((word = variable) & (Args.Length(3) = 0));
    line := Text.NewBuilder(); input := Streams.Input();
    WHILE input.ReadLine(line) DO Out.String(line.chars); Out.Ln END;
    Args.Exit(3)
  END Echo;

  PROCEDURE Sockets;
    VAR listener: Net.Listener; client, served: Net.Connection; line: Text.Builder;
  BEGIN
    listener := Net.Listen("127.0.0.1", 0, err); Errors.Check(err);
    client := Net.Connect("127.0.0.1", listener.port, 10000, err); Errors.Check(err);
    served := listener.Accept(err); client.writer.String("hello"); client.Close(err);
    line := Text.NewBuilder(); ASSERT(served.reader.ReadLine(line)); Same(line.ToString(), "hello");
    listener.SetTimeout(10); served := listener.Accept(err); ASSERT(err.kind = Errors.timedOut)
  END Sockets;

BEGIN
  Args.Get(0, self); Args.Get(1, word);
  IF word = "echo" THEN Echo END;
  ASSERT(word = "Grüße " + 0D835X + 0DD38X + ' "ж"\');
  Drives; Names; Children; Sockets;
  Out.String("passed"); Out.Ln
END Surroundings.
