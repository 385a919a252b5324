MODULE Sockets;
  (* Both ends of connections on the loopback address, in one thread. *)
  IMPORT Clock, Errors, Net, Out, Text;
  CONST patience = 60000;
  VAR err: Errors.Error; listener: Net.Listener; a, b, forA, forB: Net.Connection; group: Net.Group; line: Text.Builder;
    start: LONGINT;

  PROCEDURE Join (OUT client, server: Net.Connection);
  BEGIN
    client := Net.Connect("127.0.0.1", listener.port, patience, err); Errors.Check(err);
    ASSERT(group.Next(patience, err) = listener); server := listener.Accept(err); Errors.Check(err); group.Add(server)
  END Join;

BEGIN
  line := Text.NewBuilder(); listener := Net.Listen("127.0.0.1", 0, err); Errors.Check(err);
  ASSERT(Net.Listen("127.0.0.1", listener.port, err) = NIL);
  listener.SetTimeout(10); ASSERT((listener.Accept(err) = NIL) & (err.kind = Errors.timedOut)); listener.SetTimeout(patience);
  group := Net.NewGroup(); group.Add(listener); Join(a, forA); Join(b, forB); Out.String(forA.host); Out.Ln;
  start := Clock.Milliseconds(); ASSERT((group.Next(30, err) = NIL) & (err.kind = Errors.timedOut));
  Clock.Sleep(5); ASSERT(Clock.Milliseconds() - start >= 30);

  a.writer.String("half a "); a.writer.Flush; ASSERT(group.Next(patience, err) = forA); ASSERT(~forA.reader.HasLine());
  b.writer.String("one" + 0AX + "two" + 0AX); b.writer.Flush;
  ASSERT(group.Next(patience, err) = forB); ASSERT(forB.reader.ReadLine(line) & (line.chars = "one"));
  ASSERT(group.Next(patience, err) = forB); ASSERT(forB.reader.ReadLine(line) & (line.chars = "two"));
  a.writer.String("line"); a.writer.Close(err); ASSERT(forA.reader.ReadLine(line)); Out.String(line.chars); Out.Ln;
  forA.writer.String("reply"); forA.Close(err); Errors.Check(err); ASSERT(a.reader.ReadLine(line) & (line.chars = "reply"));

  b.SetTimeout(10); ASSERT(~b.reader.ReadLine(line) & (b.reader.error.kind = Errors.timedOut));
  b.Close(err); ASSERT(group.Next(patience, err) = forB); ASSERT(forB.reader.ended);
  REPEAT forB.writer.String("anyone?"); forB.writer.Flush UNTIL forB.writer.error # NIL;
  forB.Close(err); ASSERT(err.kind = Errors.closed);
  listener.Close(err); ASSERT((group.Next(patience, err) = NIL) & (err.kind = Errors.closed));
  ASSERT(Net.Connect("127.0.0.1", 70000, patience, err) = NIL)
END Sockets.
