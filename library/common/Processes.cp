MODULE Processes;
  (** Child processes. No shell reads their arguments, so each reaches the child as it is. *)
  IMPORT Errors, PuckChannels, PuckFailures, PuckSystem, Streams, Text;

  CONST
    (** The child's standard streams. *)
    input* = 0; output* = 1; errors* = 2;
    (** A time-out that never comes. *)
    forever* = PuckSystem.forever;
    signalled = 256;

  TYPE
    (** A program to start, with its arguments. *)
    Command* = POINTER TO LIMITED RECORD
      words, settings: Text.Builder; (* each ends with 0X *)
      wordCount, settingCount: INTEGER;
      folder: Text.String
    END;

    (** A program that has been started. A stream is NIL unless it is piped. Once Wait has
        succeeded, signal is the one that ended the child, or 0. *)
    Child* = POINTER TO LIMITED RECORD
      input-: Streams.Writer;
      output-, errors-: Streams.Reader;
      signal-: INTEGER;
      pipes: ARRAY 3 OF PuckChannels.Channel;
      name: Text.String;
      id, status, timeout: INTEGER (* the status is -1 while the child runs *)
    END;

  (** Appends an argument. *)
  PROCEDURE (c: Command) Add* (IN argument: Text.Chars), NEW;
  BEGIN c.words.Add(argument); c.words.AddByte(0); INC(c.wordCount)
  END Add;

  (** A command without arguments. A program without a slash is looked for on the PATH. *)
  PROCEDURE New* (IN program: Text.Chars): Command;
    VAR c: Command;
  BEGIN
    NEW(c); c.words := Text.NewBuilder(); c.settings := Text.NewBuilder(); c.folder := Text.New(""); c.Add(program);
    RETURN c
  END New;

  (** Has the child start in a folder. A relative path of the program counts from there. *)
  PROCEDURE (c: Command) SetFolder* (IN folder: Text.Chars), NEW;
  BEGIN c.folder := Text.New(folder)
  END SetFolder;

  (** Sets a variable in the environment that the child inherits. *)
  PROCEDURE (c: Command) SetVariable* (IN name, value: Text.Chars), NEW;
  BEGIN
    c.settings.Add(name); c.settings.Add("="); c.settings.Add(value); c.settings.AddByte(0); INC(c.settingCount)
  END SetVariable;

  (** Flushes standard output and all open files, and starts the child. It gets pipes for the streams
      in piped, and shares the others with this program. *)
  PROCEDURE (c: Command) Start* (piped: SET; OUT err: Errors.Error): Child, NEW;
    VAR child: Child; all: Text.Builder; handles: ARRAY 3 OF INTEGER; i: INTEGER;
  BEGIN
    PuckChannels.FlushFiles; PuckSystem.FlushOwners;
    all := Text.NewBuilder(); all.AddBytes(c.words.chars^, 0, c.words.len);
    all.AddBytes(c.settings.chars^, 0, c.settings.len);
    NEW(child); child.name := Text.New(all.chars); child.status := -1; child.timeout := forever;
    child.id := PuckSystem.Start(all.chars, c.wordCount, c.settingCount, c.folder, piped, handles);
    IF c.folder = "" THEN err := PuckFailures.Of(child.id, "start", child.name)
    ELSE err := PuckFailures.Of(child.id, "start", child.name + " in " + c.folder)
    END;
    IF err # NIL THEN RETURN NIL END;
    FOR i := input TO errors DO child.pipes[i] := PuckChannels.New(handles[i], "the pipe of " + child.name) END;
    IF input IN piped THEN child.input := Streams.NewWriter(child.pipes[input]) END;
    IF output IN piped THEN child.output := Streams.NewReader(child.pipes[output], child.name, child.input) END;
    IF errors IN piped THEN child.errors := Streams.NewReader(child.pipes[errors], child.name, child.input) END;
    RETURN child
  END Start;

  (** Limits each wait for the child or for one of its pipes, in milliseconds. *)
  PROCEDURE (child: Child) SetTimeout* (milliseconds: INTEGER), NEW;
    VAR i: INTEGER;
  BEGIN
    child.timeout := milliseconds;
    FOR i := input TO errors DO child.pipes[i].patience := milliseconds END
  END SetTimeout;

  (** Closes the child's input, waits for its end, and returns its exit status: 128 plus the signal
      if one has ended it, and -1 with an error. Read its pipes first, or it may wait for that. *)
  PROCEDURE (child: Child) Wait* (OUT err: Errors.Error): INTEGER, NEW;
    VAR result: INTEGER;
  BEGIN
    IF child.status < 0 THEN
      IF child.input # NIL THEN child.input.Close(err) END; (* a child need not read its input *)
      result := PuckSystem.WaitForChild(child.id, child.timeout); err := PuckFailures.Of(result, "wait for", child.name);
      IF result >= signalled THEN child.signal := result - signalled; child.status := 128 + child.signal
      ELSIF result >= 0 THEN child.status := result
      END
    END;
    RETURN child.status
  END Wait;

  (** Ends the child at once, unless Wait has seen it end. Call Wait afterwards. *)
  PROCEDURE (child: Child) Kill* (OUT err: Errors.Error), NEW;
  BEGIN
    IF child.status < 0 THEN err := PuckFailures.Of(PuckSystem.Kill(child.id), "end", child.name) END
  END Kill;

  (** Runs the command with this program's streams, and returns what Wait does. *)
  PROCEDURE (c: Command) Run* (OUT err: Errors.Error): INTEGER, NEW;
    VAR child: Child;
  BEGIN
    child := c.Start({}, err);
    IF child = NIL THEN RETURN -1 ELSE RETURN child.Wait(err) END
  END Run;

  (* Serves all pipes at once, since the child may fill one while this program waits for another. *)
  PROCEDURE Exchange (child: Child; IN text: Text.Chars; IN into: ARRAY OF Text.Builder; VAR err: Errors.Error);
    VAR watches: ARRAY 3 OF PuckSystem.Watch; block: Text.String; len, sent, count, i: INTEGER;
  BEGIN
    NEW(block, 16384); len := Text.Length(text); sent := 0; watches[input].toWrite := 1;
    WHILE err = NIL DO
      IF sent = len THEN child.pipes[input].Release(err) END;
      FOR i := input TO errors DO watches[i].handle := child.pipes[i].handle END;
      IF MAX(watches[input].handle, MAX(watches[output].handle, watches[errors].handle)) < 0 THEN RETURN END;
      err := PuckFailures.Of(PuckSystem.Wait(watches, LEN(watches), forever), "wait for", child.name);
      IF watches[input].isReady # 0 THEN
        count := PuckSystem.Write(watches[input].handle, text, sent, len - sent, forever);
        IF count < 0 THEN sent := len ELSE INC(sent, count) END
      END;
      FOR i := output TO errors DO
        IF (err = NIL) & (watches[i].isReady # 0) THEN
          count := child.pipes[i].Read(block, 0, LEN(block^), err);
          IF count > 0 THEN into[i].AddBytes(block^, 0, count) ELSE child.pipes[i].Release(err) END
        END
      END
    END
  END Exchange;

  (** Runs the command with text as its input, and appends what it writes to two builders. For one
      that is NIL it writes to this program's stream. Returns what Wait does. *)
  PROCEDURE (c: Command) Capture* (IN text: Text.Chars; out, errorOut: Text.Builder; OUT err: Errors.Error): INTEGER, NEW;
    VAR child: Child; into: ARRAY 3 OF Text.Builder; piped: SET; status, i: INTEGER; later: Errors.Error;
  BEGIN
    into[output] := out; into[errors] := errorOut; piped := {input};
    FOR i := output TO errors DO
      IF into[i] # NIL THEN INCL(piped, i) END
    END;
    child := c.Start(piped, err);
    IF child = NIL THEN RETURN -1 END;
    Exchange(child, text, into, err);
    FOR i := input TO errors DO child.pipes[i].Release(err) END;
    status := child.Wait(later);
    IF err # NIL THEN RETURN -1 END;
    err := later; RETURN status
  END Capture;

END Processes.
