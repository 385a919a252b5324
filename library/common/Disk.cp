MODULE Disk;
  (** Files and folders. A function that fails returns NIL, and its err has the system's reason. *)
  IMPORT SYSTEM, Errors, Lists, Maps, Paths, PuckChannels, PuckDisk, PuckFailures, PuckRuntime, PuckSystem, Streams, Text;

  CONST
    (** Kinds of entry. Devices, pipes and sockets are other. *)
    file* = 0; folder* = 1; link* = 2; other* = 3;
    longestPath = 4096;

  TYPE
    (** What a path names. The size is in bytes, and the time in milliseconds since 1970 began. *)
    Entry* = POINTER TO LIMITED RECORD
      path-, name-: Text.String;
      kind-: INTEGER;
      size-, modified-: LONGINT;
      device, serial: LONGINT
    END;

    (** Goes through a tree of folders. *)
    Walker* = POINTER TO LIMITED RECORD
      ahead: Lists.List; (* paths; the next is the last *)
      toEnter: Entry;
      entered: Maps.ByString; (* NIL unless links are followed *)
    END;

    Replacement = POINTER TO RECORD (PuckChannels.Channel) END;

  (* Readers that were dropped without Close may hold all the handles that the system allows. *)
  PROCEDURE OpenChannel (IN path: Text.Chars; mode: INTEGER; OUT err: Errors.Error): PuckChannels.Channel;
    VAR name: Text.String; handle: INTEGER;
  BEGIN
    name := Text.New(path); handle := PuckSystem.Open(name, mode); err := PuckFailures.Of(handle, "open", name);
    IF (err # NIL) & (err.kind = Errors.full) THEN
      PuckRuntime.Collect; handle := PuckSystem.Open(name, mode); err := PuckFailures.Of(handle, "open", name)
    END;
    IF err # NIL THEN RETURN NIL ELSE RETURN PuckChannels.New(handle, name) END
  END OpenChannel;

  PROCEDURE OpenWriter (IN path: Text.Chars; mode: INTEGER; OUT err: Errors.Error): Streams.Writer;
    VAR c: PuckChannels.Channel;
  BEGIN
    c := OpenChannel(path, mode, err);
    IF c = NIL THEN RETURN NIL ELSE RETURN PuckChannels.FileWriter(c) END
  END OpenWriter;

  (** A reader of a file. *)
  PROCEDURE Open* (IN path: Text.Chars; OUT err: Errors.Error): Streams.Reader;
    VAR c: PuckChannels.Channel;
  BEGIN
    c := OpenChannel(path, PuckSystem.read, err);
    IF c = NIL THEN RETURN NIL ELSE RETURN Streams.NewReader(c, path, NIL) END
  END Open;

  (** A writer to a new file, or to an old one that it empties at once. *)
  PROCEDURE Create* (IN path: Text.Chars; OUT err: Errors.Error): Streams.Writer;
  BEGIN RETURN OpenWriter(path, PuckSystem.create, err)
  END Create;

  (** A writer to the end of a file, which it makes if need be. *)
  PROCEDURE Append* (IN path: Text.Chars; OUT err: Errors.Error): Streams.Writer;
  BEGIN RETURN OpenWriter(path, PuckSystem.append, err)
  END Append;

  PROCEDURE (c: Replacement) Close (VAR err: Errors.Error);
  BEGIN
    IF err = NIL THEN err := PuckFailures.Of(PuckSystem.Publish(c.handle, c.name), "replace", c.name) END;
    c.Release(err)
  END Close;

  (** A writer whose Close makes or replaces a file in one step. Until then, and if the writer has
      failed, the old file stays as it is. *)
  PROCEDURE Replace* (IN path: Text.Chars; OUT err: Errors.Error): Streams.Writer;
    VAR c: Replacement; handle: INTEGER;
  BEGIN
    handle := PuckSystem.Create(Text.New(path)); err := PuckFailures.Of(handle, "replace", path);
    IF err # NIL THEN RETURN NIL END;
    NEW(c); PuckChannels.Init(c, handle, path); RETURN Streams.NewWriter(c)
  END Replace;

  (** The text in a file, without a byte order mark. *)
  PROCEDURE ReadText* (IN path: Text.Chars; OUT err: Errors.Error): Text.String;
    VAR r: Streams.Reader; b: Text.Builder;
  BEGIN
    r := Open(path, err);
    IF r = NIL THEN RETURN NIL END;
    b := Text.NewBuilder(); r.ReadText(b); r.Close; err := r.error;
    IF err # NIL THEN RETURN NIL ELSE RETURN b.ToString() END
  END ReadText;

  (** Makes or replaces a file in one step. *)
  PROCEDURE WriteText* (IN path, text: Text.Chars; OUT err: Errors.Error);
    VAR w: Streams.Writer;
  BEGIN
    w := Replace(path, err);
    IF w # NIL THEN w.String(text); w.Close(err) END
  END WriteText;

  (** What a path names. If that is a link and followLink is TRUE, what the link leads to. *)
  PROCEDURE Examine* (IN path: Text.Chars; followLink: BOOLEAN; OUT err: Errors.Error): Entry;
    VAR e: Entry; found: PuckSystem.Entry; follows: INTEGER;
  BEGIN
    IF followLink THEN follows := 1 ELSE follows := 0 END;
    NEW(e); e.path := Text.New(path); e.name := Paths.Name(path);
    err := PuckFailures.Of(PuckSystem.Examine(e.path, follows, found), "examine", path);
    IF err # NIL THEN RETURN NIL END;
    e.kind := found.kind; e.size := found.size; e.modified := found.modified;
    e.device := found.device; e.serial := found.serial;
    RETURN e
  END Examine;

  (** The path that a link holds. *)
  PROCEDURE ReadLink* (IN path: Text.Chars; OUT err: Errors.Error): Text.String;
    VAR target: ARRAY longestPath OF SHORTCHAR;
  BEGIN
    err := PuckFailures.Of(PuckSystem.LinkTarget(Text.New(path), target, LEN(target)), "read the link", path);
    IF err # NIL THEN RETURN NIL ELSE RETURN Text.New(target) END
  END ReadLink;

  (** The absolute path of the folder that relative ones start from. *)
  PROCEDURE CurrentFolder* (OUT err: Errors.Error): Text.String;
    VAR path: ARRAY longestPath OF SHORTCHAR;
  BEGIN
    err := PuckFailures.Of(PuckSystem.CurrentFolder(path, LEN(path)), "find", "the current folder");
    IF err # NIL THEN RETURN NIL ELSE RETURN Text.New(path) END
  END CurrentFolder;

  (** The names in a folder, sorted, without "." and "..". *)
  PROCEDURE List* (IN path: Text.Chars; OUT err: Errors.Error): Text.Strings;
    VAR listing: SYSTEM.ADDRESS; name: ARRAY longestPath OF SHORTCHAR; found: Lists.List; names: Text.Strings;
      result, i: INTEGER;
  BEGIN
    found := Lists.New(); result := PuckDisk.List(Text.New(path), listing);
    IF result >= 0 THEN
      result := PuckSystem.NextName(listing, name, LEN(name));
      WHILE result > 0 DO found.AddString(name); result := PuckSystem.NextName(listing, name, LEN(name)) END
    END;
    err := PuckFailures.Of(result, "list", path);
    IF err # NIL THEN RETURN NIL END;
    found.Sort(Lists.ByString); NEW(names, found.len);
    FOR i := 0 TO found.len - 1 DO names[i] := found.String(i) END;
    RETURN names
  END List;

  (** A walker that gives root and all that is below it, each folder before its contents, in the
      order of the names. It enters a link only if followLinks is TRUE, and then no folder twice. *)
  PROCEDURE Walk* (IN root: Text.Chars; followLinks: BOOLEAN): Walker;
    VAR w: Walker;
  BEGIN
    NEW(w); w.ahead := Lists.New(); w.ahead.AddString(root);
    IF followLinks THEN w.entered := Maps.NewByString() END;
    RETURN w
  END Walk;

  (** Leaves out the contents of the folder that Next has just given. *)
  PROCEDURE (w: Walker) Skip*, NEW;
  BEGIN w.toEnter := NIL
  END Skip;

  PROCEDURE Enter (w: Walker; e: Entry; OUT err: Errors.Error);
    VAR names: Text.Strings; key: Text.String; i: INTEGER;
  BEGIN
    IF w.entered # NIL THEN
      key := Text.New(Text.FromInt(e.device) + " " + Text.FromInt(e.serial));
      IF w.entered.Find(key) # NIL THEN RETURN END;
      w.entered.Put(key, NIL)
    END;
    names := List(e.path, err);
    IF names # NIL THEN
      FOR i := LEN(names^) - 1 TO 0 BY -1 DO w.ahead.AddString(Paths.Join(e.path, names[i])) END
    END
  END Enter;

  (** Gives the next entry, or else the failure to read one. The walk can go on after that. FALSE at
      the end. A link that leads nowhere is given as a link. *)
  PROCEDURE (w: Walker) Next* (OUT e: Entry; OUT err: Errors.Error): BOOLEAN, NEW;
    VAR path: Text.String;
  BEGIN
    IF w.toEnter # NIL THEN Enter(w, w.toEnter, err); w.toEnter := NIL END;
    IF err # NIL THEN RETURN TRUE ELSIF w.ahead.len = 0 THEN RETURN FALSE END;
    path := w.ahead.String(w.ahead.len - 1); w.ahead.Remove(w.ahead.len - 1);
    IF w.entered # NIL THEN e := Examine(path, TRUE, err) END;
    IF e = NIL THEN e := Examine(path, FALSE, err) END;
    IF (e # NIL) & (e.kind = folder) THEN w.toEnter := e END;
    RETURN TRUE
  END Next;

  (** Makes a folder, and those above it, unless they exist. *)
  PROCEDURE MakeFolder* (IN path: Text.Chars; OUT err: Errors.Error);
    VAR e: Entry;
  BEGIN
    err := PuckFailures.Of(PuckDisk.MakeFolder(Text.New(path)), "make the folder", path);
    IF err = NIL THEN
      e := Examine(path, TRUE, err);
      IF (e # NIL) & (e.kind # folder) THEN
        err := Errors.New(Errors.exists, "cannot make the folder " + e.path + ": a file has that name")
      END
    END
  END MakeFolder;

  (** Removes a file, a link or an empty folder. *)
  PROCEDURE Remove* (IN path: Text.Chars; OUT err: Errors.Error);
  BEGIN err := PuckFailures.Of(PuckSystem.Remove(Text.New(path)), "remove", path)
  END Remove;

  (** Removes a path and all that is below it, up to the first failure. It follows no link, and
      refuses the root, "." and "..". *)
  PROCEDURE RemoveTree* (IN path: Text.Chars; OUT err: Errors.Error);
    VAR w: Walker; e: Entry; folders: Lists.List; name: Text.String; i: INTEGER;
  BEGIN
    name := Paths.Name(path);
    IF (name = "") OR (name = ".") OR (name = "..") THEN
      err := Errors.New(Errors.denied, 'cannot remove "' + Text.New(path) + '": the path does not end with a name'); RETURN
    END;
    (* A slash after the name of a link would make the system follow it. *)
    w := Walk(Text.Slice(path, 0, Text.FindLast(path, name) + Text.Length(name)), FALSE); folders := Lists.New();
    WHILE (err = NIL) & w.Next(e, err) & (err = NIL) DO
      IF e.kind = folder THEN folders.AddString(e.path) ELSE Remove(e.path, err) END
    END;
    i := folders.len;
    WHILE (err = NIL) & (i > 0) DO DEC(i); Remove(folders.String(i), err) END
  END RemoveTree;

  (** Gives a file or a folder another path on the same file system. A file of that path is replaced. *)
  PROCEDURE Rename* (IN from, to: Text.Chars; OUT err: Errors.Error);
    VAR old, new: Text.String;
  BEGIN
    old := Text.New(from); new := Text.New(to);
    err := PuckFailures.Of(PuckDisk.Rename(old, new), "rename", old + " to " + new)
  END Rename;

END Disk.
