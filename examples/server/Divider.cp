MODULE Divider;
  (** A TCP server that answers each line of two integers with their quotient. It serves many clients
      in one thread, and a request that traps, such as "1 0", ends nothing but itself. *)
  IMPORT Errors, Lists, Net, Options, Out, Text, Traps;

  CONST longestRequest = 1000; patience = 5000;

  VAR request: Text.Builder;

  PROCEDURE Answer (client: Lists.Item);
    VAR words: Text.Strings; a, b: LONGINT;
  BEGIN
    words := Text.Words(request.chars);
    WITH client: Net.Connection DO
      IF Text.ToLong(words[0], a) & Text.ToLong(words[1], b) THEN client.writer.Int(a DIV b)
      ELSE client.writer.String("error: not integers")
      END
    END
  END Answer;

  PROCEDURE Serve (client: Net.Connection);
    VAR err: Errors.Error;
  BEGIN
    WHILE client.reader.HasLine() & client.reader.ReadLine(request) DO
      Traps.Try(Answer, client, err);
      IF err # NIL THEN client.writer.String("error: " + err.message) END;
      client.writer.Ln
    END;
    IF client.reader.ended OR (client.reader.Buffered() > longestRequest)
        OR (client.reader.error # NIL) OR (client.writer.error # NIL) THEN
      client.Close(err); Errors.Report(err)
    END
  END Serve;

  PROCEDURE Main;
    VAR port: Options.Option; listener: Net.Listener; group: Net.Group; ready: Net.Socket; err: Errors.Error;
  BEGIN
    port := Options.Int("p", "port", 0, "The port to listen at; 0 for any");
    Options.Parse("", "Divides numbers for clients on this machine.", 0, 0, err); Errors.Check(err);
    listener := Net.Listen("127.0.0.1", port.int, err); Errors.Check(err); listener.SetTimeout(patience);
    Out.String("listening at port "); Out.Int(listener.port, 0); Out.Ln;
    request := Text.NewBuilder(); group := Net.NewGroup(); group.Add(listener);
    LOOP
      ready := group.Next(Net.forever, err); Errors.Check(err);
      IF ready # listener THEN Serve(ready(Net.Connection))
      ELSE
        ready := listener.Accept(err);
        IF ready # NIL THEN group.Add(ready) ELSE Errors.Report(err) END
      END
    END
  END Main;

BEGIN Main
END Divider.
