MODULE PuckChannels;
  (** The system's files, pipes and sockets as devices. *)
  IMPORT Errors, Maps, PuckFailures, PuckSystem, Streams, Text;

  TYPE
    (** The handle is negative once it is closed. The patience is the longest wait in milliseconds. *)
    Channel* = POINTER TO EXTENSIBLE RECORD (Streams.Device)
      handle-, patience*: INTEGER;
      name-: Text.String
    END;

  VAR unclosed: Maps.ByInt; (* the writers of files, by handle *)

  (** Makes c the owner of a handle. *)
  PROCEDURE Init* (c: Channel; handle: INTEGER; IN name: Text.Chars);
  BEGIN c.handle := handle; c.patience := PuckSystem.forever; c.name := Text.New(name)
  END Init;

  (** The owner of a handle. *)
  PROCEDURE New* (handle: INTEGER; IN name: Text.Chars): Channel;
    VAR c: Channel;
  BEGIN NEW(c); Init(c, handle, name); RETURN c
  END New;

  (** As in Streams. *)
  PROCEDURE (c: Channel) Read* (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER;
  BEGIN
    count := PuckSystem.Read(c.handle, bytes, from, count, c.patience); err := PuckFailures.Of(count, "read", c.name);
    RETURN count
  END Read;

  (** As in Streams. *)
  PROCEDURE (c: Channel) Write* (VAR bytes: Text.Chars; count: INTEGER; VAR err: Errors.Error);
    VAR done, step: INTEGER;
  BEGIN
    done := 0;
    REPEAT step := PuckSystem.Write(c.handle, bytes, done, count - done, c.patience); INC(done, step)
    UNTIL (step < 0) OR (done = count);
    err := PuckFailures.Of(step, "write", c.name)
  END Write;

  (** As in Streams. *)
  PROCEDURE (c: Channel) Seek* (position: LONGINT; VAR err: Errors.Error);
  BEGIN err := PuckFailures.Of(PuckSystem.Seek(c.handle, position), "seek in", c.name)
  END Seek;

  (** Gives the handle back. An earlier failure stays in err. *)
  PROCEDURE (c: Channel) Release* (VAR err: Errors.Error), NEW;
    VAR result: INTEGER;
  BEGIN
    IF c.handle >= 0 THEN
      IF unclosed # NIL THEN unclosed.Remove(c.handle) END;
      result := PuckSystem.Close(c.handle); c.handle := -1;
      IF err = NIL THEN err := PuckFailures.Of(result, "close", c.name) END
    END
  END Release;

  (** As in Streams. *)
  PROCEDURE (c: Channel) Close* (VAR err: Errors.Error), EXTENSIBLE;
  BEGIN c.Release(err)
  END Close;

  (** At the end of the program all objects are finalized, and only then are the writers closed. *)
  PROCEDURE (c: Channel) FINALIZE-;
    VAR err: Errors.Error;
  BEGIN
    err := NIL;
    IF (unclosed = NIL) OR (unclosed.Find(c.handle) = NIL) THEN c.Release(err) END
  END FINALIZE;

  PROCEDURE CloseFiles (): INTEGER;
    VAR result: INTEGER; err: Errors.Error;
  BEGIN
    result := 0;
    WHILE unclosed.first # NIL DO
      unclosed.first.value(Streams.Writer).Close(err); Errors.Report(err);
      IF err # NIL THEN result := -1 END
    END;
    RETURN result
  END CloseFiles;

  (** A writer that is closed at the end of the program, if it is open then. *)
  PROCEDURE FileWriter* (c: Channel): Streams.Writer;
    VAR w: Streams.Writer;
  BEGIN
    IF unclosed = NIL THEN unclosed := Maps.NewByInt(); PuckSystem.AtExit(CloseFiles) END;
    w := Streams.NewWriter(c); unclosed.Put(c.handle, w); RETURN w
  END FileWriter;

  (** Flushes those writers. *)
  PROCEDURE FlushFiles*;
    VAR e: Maps.Entry;
  BEGIN
    IF unclosed # NIL THEN
      e := unclosed.first;
      WHILE e # NIL DO e.value(Streams.Writer).Flush; e := e.next END
    END
  END FlushFiles;

END PuckChannels.
