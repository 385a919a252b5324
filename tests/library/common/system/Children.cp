MODULE Children;
  (* Children get their arguments as they are, and see what was written before they start. *)
  IMPORT Disk, Errors, Out, Processes, Streams, Text;
  VAR err: Errors.Error; c: Processes.Command; child: Processes.Child; out, errorOut, big: Text.Builder; w: Streams.Writer;
    i: INTEGER;

  PROCEDURE Script (IN text: Text.Chars): Processes.Command;
  BEGIN c := Processes.New("sh"); c.Add("-c"); c.Add(text); RETURN c
  END Script;

  PROCEDURE ShowTree (followLinks: BOOLEAN);
    VAR walker: Disk.Walker; e: Disk.Entry;
  BEGIN
    walker := Disk.Walk("top", followLinks);
    WHILE walker.Next(e, err) DO Errors.Check(err); Out.String(e.path + "="); Out.Int(e.kind, 0); Out.String(";") END;
    Out.Ln
  END ShowTree;

BEGIN
  out := Text.NewBuilder(); errorOut := Text.NewBuilder(); big := Text.NewBuilder();
  Out.String("before "); w := Disk.Create("note", err); w.String("unflushed ");
  c := Processes.New("cat"); c.Add("note"); ASSERT(c.Run(err) = 0);
  c := Processes.New("printf"); c.Add("[%s]"); c.Add("$HOME; *"); c.Add(""); c.Add("Zoë"); ASSERT(c.Run(err) = 0); Out.Ln;

  c := Script('echo "$A $HOME $(basename "$PWD")"; exit 3'); Disk.MakeFolder("top/sub", err);
  c.SetVariable("A", "1"); c.SetVariable("A", "2"); c.SetVariable("HOME", "h"); c.SetFolder("top"); ASSERT(c.Run(err) = 3);

  FOR i := 1 TO 50000 DO big.AddInt(i); big.Add(0AX) END;
  ASSERT(Script("cat; seq 50000 >&2").Capture(big.chars, out, errorOut, err) = 0);
  ASSERT((out.chars^ = big.chars^) & (errorOut.chars^ = big.chars^));
  ASSERT(Script("exit 4").Capture(big.chars, NIL, NIL, err) = 4); ASSERT(err = NIL);

  child := Processes.New("cat").Start({Processes.input, Processes.output}, err);
  child.input.String("ping"); child.input.Ln; ASSERT(child.output.ReadLine(out) & (out.chars = "ping"));
  child.SetTimeout(20); ASSERT(~child.output.ReadLine(out) & (child.output.error.kind = Errors.timedOut));
  child.SetTimeout(Processes.forever); ASSERT(child.Wait(err) = 0);
  child := Script("exec sleep 100").Start({}, err); child.SetTimeout(20);
  ASSERT((child.Wait(err) = -1) & (err.kind = Errors.timedOut));
  child.Kill(err); child.SetTimeout(Processes.forever); ASSERT((child.Wait(err) = 137) & (child.signal = 9));

  ASSERT(Script("mkdir kept; touch kept/f top/sub/g; ln -s .. top/sub/up; ln -s ../kept top/out; ln -s x top/void").Run(err) = 0);
  ShowTree(FALSE); ShowTree(TRUE); ASSERT(Disk.ReadLink("top/out", err) = "../kept");
  Disk.RemoveTree("top/out/", err); Errors.Check(err); Disk.RemoveTree("top", err); Errors.Check(err);
  ASSERT(Disk.Examine("kept/f", FALSE, err) # NIL)
END Children.
