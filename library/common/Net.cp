MODULE Net;
  (** TCP clients and servers. A time-out is in milliseconds, and ends a wait with Errors.timedOut. *)
  IMPORT Errors, Lists, PuckChannels, PuckFailures, PuckSystem, Streams, Text;

  CONST
    (** A time-out that never comes. *)
    forever* = PuckSystem.forever;

  TYPE
    Channel = POINTER TO RECORD (PuckChannels.Channel) END;
    (* The reader's view of a channel, whose Close must leave the writer alone. *)
    Incoming = POINTER TO RECORD (Streams.Device) channel: Channel END;

    (** A listener or a connection. The address is this end's for the one, and the other end's for
        the other. data is yours to use. *)
    Socket* = POINTER TO LIMITED RECORD
      host-: Text.String;
      port-: INTEGER;
      data*: Lists.Item;
      channel: Channel
    END;

    (** Waits for clients. *)
    Listener* = POINTER TO LIMITED RECORD (Socket) END;

    (** The writer is flushed whenever the reader or a Group waits. Closing it ends only the output. *)
    Connection* = POINTER TO LIMITED RECORD (Socket)
      reader-: Streams.Reader;
      writer-: Streams.Writer
    END;

    (** Sockets to wait for together. *)
    Group* = POINTER TO LIMITED RECORD
      members, ready: Lists.List
    END;

  PROCEDURE (c: Channel) Close (VAR err: Errors.Error);
    VAR result: INTEGER;
  BEGIN result := PuckSystem.EndOutput(c.handle) (* it fails only if the other end has gone, and so knows *)
  END Close;

  PROCEDURE (d: Incoming) Read (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER;
  BEGIN RETURN d.channel.Read(bytes, from, count, err)
  END Read;

  PROCEDURE Address (IN host: Text.Chars; port: INTEGER): Text.String;
  BEGIN RETURN Text.Concat(host, " port " + Text.FromInt(port))
  END Address;

  (* A client that has gone already has no address. Its first read will tell. *)
  PROCEDURE Init (s: Socket; handle, ofPeer: INTEGER);
    VAR host: ARRAY 64 OF SHORTCHAR;
  BEGIN
    host := ""; s.port := MAX(PuckSystem.Address(handle, ofPeer, host, LEN(host)), 0); s.host := Text.New(host);
    NEW(s.channel); PuckChannels.Init(s.channel, handle, Address(s.host, s.port))
  END Init;

  (** Limits each later wait of the socket: to accept, to read or to write. *)
  PROCEDURE (s: Socket) SetTimeout* (timeout: INTEGER), NEW;
  BEGIN s.channel.patience := timeout
  END SetTimeout;

  (** Closes a socket, which thereby leaves its groups. err is the first failure of its writer. *)
  PROCEDURE (s: Socket) Close* (OUT err: Errors.Error), NEW;
  BEGIN
    IF s IS Connection THEN s(Connection).writer.Close(err); s(Connection).reader.Close END;
    s.channel.Release(err)
  END Close;

  PROCEDURE NewConnection (handle, timeout: INTEGER): Connection;
    VAR c: Connection; incoming: Incoming;
  BEGIN
    IF handle < 0 THEN RETURN NIL END;
    NEW(c); Init(c, handle, 1); c.SetTimeout(timeout); NEW(incoming); incoming.channel := c.channel;
    c.writer := Streams.NewWriter(c.channel); c.reader := Streams.NewReader(incoming, c.channel.name, c.writer);
    RETURN c
  END NewConnection;

  (** Connects to a host, by name or number. The time-out holds for each of its addresses, and then
      for the connection, but not for looking the name up. *)
  PROCEDURE Connect* (IN host: Text.Chars; port, timeout: INTEGER; OUT err: Errors.Error): Connection;
    VAR handle: INTEGER;
  BEGIN
    handle := PuckSystem.Connect(Text.New(host), port, timeout);
    err := PuckFailures.Of(handle, "connect to", Address(host, port));
    RETURN NewConnection(handle, timeout)
  END Connect;

  (** Listens at an address of this machine: "127.0.0.1" for its own clients, "0.0.0.0" for all.
      With port 0 the system chooses one. *)
  PROCEDURE Listen* (IN host: Text.Chars; port: INTEGER; OUT err: Errors.Error): Listener;
    VAR listener: Listener; handle: INTEGER;
  BEGIN
    handle := PuckSystem.Listen(Text.New(host), port); err := PuckFailures.Of(handle, "listen at", Address(host, port));
    IF err # NIL THEN RETURN NIL END;
    NEW(listener); Init(listener, handle, 0); RETURN listener
  END Listen;

  (** Waits for a client. Its connection starts with the listener's time-out. *)
  PROCEDURE (listener: Listener) Accept* (OUT err: Errors.Error): Connection, NEW;
    VAR handle: INTEGER;
  BEGIN
    handle := PuckSystem.Accept(listener.channel.handle, listener.channel.patience);
    err := PuckFailures.Of(handle, "accept a client at", listener.channel.name);
    RETURN NewConnection(handle, listener.channel.patience)
  END Accept;

  (** An empty group. *)
  PROCEDURE NewGroup* (): Group;
    VAR g: Group;
  BEGIN NEW(g); g.members := Lists.New(); g.ready := Lists.New(); RETURN g
  END NewGroup;

  (** Adds a socket, until it is closed. *)
  PROCEDURE (g: Group) Add* (s: Socket), NEW;
  BEGIN g.members.Add(s)
  END Add;

  PROCEDURE HasLine (s: Socket): BOOLEAN;
  BEGIN RETURN (s IS Connection) & s(Connection).reader.HasLine()
  END HasLine;

  PROCEDURE FindReady (g: Group; timeout: INTEGER; OUT err: Errors.Error);
    VAR watches: POINTER TO ARRAY OF PuckSystem.Watch; all: Lists.List; s: Socket; i: INTEGER;
  BEGIN
    all := g.members; g.members := Lists.New(); NEW(watches, all.len);
    FOR i := 0 TO all.len - 1 DO
      s := all.Get(i)(Socket);
      IF s.channel.handle >= 0 THEN
        watches[g.members.len].handle := s.channel.handle; g.members.Add(s);
        IF s IS Connection THEN s(Connection).writer.Flush END;
        IF HasLine(s) THEN timeout := 0 END
      END
    END;
    IF g.members.len = 0 THEN err := Errors.New(Errors.closed, "the group has no open socket"); RETURN END;
    err := PuckFailures.Of(PuckSystem.Wait(watches, g.members.len, timeout), "wait for", "the sockets");
    FOR i := g.members.len - 1 TO 0 BY -1 DO
      s := g.members.Get(i)(Socket);
      IF (watches[i].isReady # 0) & (s IS Connection) THEN s(Connection).reader.Receive END;
      IF (watches[i].isReady # 0) OR HasLine(s) THEN g.ready.Add(s) END
    END;
    IF (err = NIL) & (g.ready.len = 0) THEN err := Errors.New(Errors.timedOut, "no socket became ready in time") END
  END FindReady;

  (** Waits for a listener that has a client, or a connection whose reader has received bytes, has a
      whole line, has ended or has failed. Each gets its turn. NIL with an error. *)
  PROCEDURE (g: Group) Next* (timeout: INTEGER; OUT err: Errors.Error): Socket, NEW;
    VAR s: Socket;
  BEGIN
    REPEAT
      IF g.ready.len = 0 THEN FindReady(g, timeout, err) END;
      IF err # NIL THEN RETURN NIL END;
      s := g.ready.Get(g.ready.len - 1)(Socket); g.ready.Remove(g.ready.len - 1)
    UNTIL s.channel.handle >= 0;
    RETURN s
  END Next;

END Net.
