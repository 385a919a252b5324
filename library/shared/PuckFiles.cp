MODULE PuckFiles;
  (** Buffered files and riders. A file on disk has one File, so all riders see the same bytes.
      A failure that the caller cannot be told of ends the program with a message. *)
  IMPORT SYSTEM, PuckClock, PuckDisk, PuckRuntime, PuckStrings;

  CONST
    pageSize = 16384; pageCount = 8;
    nowhere = -2 * pageSize; (* the origin of a page that holds nothing *)
    noResources = 81; failed = 74;

  TYPE
    Page = POINTER TO RECORD
      org: LONGINT;
      len: INTEGER;
      dirty: BOOLEAN;
      data: ARRAY pageSize OF SHORTCHAR
    END;

    (** An open file. It is closed some time after the last pointer to it has gone. *)
    File* = POINTER TO RECORD
      name-: PuckStrings.String;
      anonymous-: BOOLEAN; (** made by New, and not registered yet *)
      handle: INTEGER;
      refusal: INTEGER; (* the error that writing would give *)
      stored: LONGINT; (* the length without what dirty pages add *)
      pages: ARRAY pageCount OF Page;
      victim: INTEGER; (* the page to reuse next *)
      abandoned: BOOLEAN
    END;

    (** A position in a file. eof is set by reading past the end, and cleared by Set. *)
    Rider* = EXTENSIBLE RECORD
      eof*: BOOLEAN;
      file: File;
      pos: LONGINT;
      page: Page (* a guess: it may have been reused *)
    END;

  PROCEDURE Complain (IN name, verb: ARRAY OF SHORTCHAR; error: INTEGER);
    VAR reason: ARRAY 128 OF SHORTCHAR;
  BEGIN
    PuckDisk.Reason(error, reason, LEN(reason));
    PuckRuntime.Report("cannot "); PuckRuntime.Report(verb);
    IF name[0] = 0X THEN PuckRuntime.Report(" a temporary file: ")
    ELSE PuckRuntime.Report(" '"); PuckRuntime.Report(name); PuckRuntime.Report("': ")
    END;
    PuckRuntime.Report(reason); PuckRuntime.Report(0AX)
  END Complain;

  (** Ends the program if error is one, saying what could not be done with the named file. *)
  PROCEDURE Insist* (IN name, verb: ARRAY OF SHORTCHAR; error: INTEGER);
  BEGIN
    IF error < 0 THEN Complain(PuckStrings.New(name), verb, error); HALT(failed) END
  END Insist;

  (* A page that fails is clean too, so that the failure is reported once. *)
  PROCEDURE WriteBack (f: File; p: Page): INTEGER;
  BEGIN
    IF (p = NIL) OR ~p.dirty THEN RETURN 0 END;
    p.dirty := FALSE; f.stored := MAX(f.stored, p.org + p.len);
    RETURN PuckDisk.Write(f.handle, p.org, p.data, p.len)
  END WriteBack;

  PROCEDURE WriteAll (f: File): INTEGER;
    VAR i, error: INTEGER;
  BEGIN
    error := 0;
    FOR i := 0 TO pageCount - 1 DO error := MIN(error, WriteBack(f, f.pages[(f.victim + i) MOD pageCount])) END;
    RETURN error
  END WriteAll;

  (** Writes the buffers of f to the disk. *)
  PROCEDURE Flush* (f: File);
  BEGIN Insist(f.name^, "write", WriteAll(f))
  END Flush;

  PROCEDURE Settle (owner: ANYPTR): INTEGER;
    VAR f: File; error: INTEGER;
  BEGIN
    f := owner(File); error := 0;
    IF ~f.anonymous THEN error := WriteAll(f) END;
    IF error < 0 THEN Complain(f.name^, "write", error) END;
    RETURN error
  END Settle;

  (* The first call only takes note: Old may find the file again, or another finalizer need it. *)
  PROCEDURE (f: File) FINALIZE-;
    VAR error: INTEGER;
  BEGIN
    IF ~f.abandoned THEN f.abandoned := TRUE; PuckRuntime.FinalizeAgain(f)
    ELSE
      IF ~f.anonymous THEN Flush(f) END;
      error := PuckDisk.SetOwner(f.handle, NIL); error := PuckDisk.Close(f.handle); f.handle := -1;
      IF ~f.anonymous THEN Insist(f.name^, "write", error) END
    END
  END FINALIZE;

  (* Forgets the buffers, and takes the length from the disk. *)
  PROCEDURE Reload (f: File);
    VAR i: INTEGER; p: Page;
  BEGIN
    FOR i := 0 TO pageCount - 1 DO
      p := f.pages[i];
      IF p # NIL THEN p.org := nowhere; p.len := 0; p.dirty := FALSE END
    END;
    f.stored := PuckDisk.Length(f.handle); Insist(f.name^, "read", SHORT(MIN(f.stored, 0)))
  END Reload;

  (** Tells whether a step failed for want of resources, and if so closes the files that are garbage. *)
  PROCEDURE WorthRetrying* (error: INTEGER): BOOLEAN;
  BEGIN
    IF (error >= 0) OR (PuckDisk.Result(error) # noResources) THEN RETURN FALSE END;
    PuckRuntime.Collect; PuckRuntime.Collect; RETURN TRUE
  END WorthRetrying;

  PROCEDURE Handle (IN name: ARRAY OF SHORTCHAR; new: BOOLEAN): INTEGER;
  BEGIN
    IF new THEN RETURN PuckDisk.Create(name) ELSE RETURN PuckDisk.Open(name) END
  END Handle;

  PROCEDURE Open (name: PuckStrings.String; new: BOOLEAN; OUT error: INTEGER): File;
    VAR f: File; handle: INTEGER; owner: ANYPTR;
  BEGIN
    handle := Handle(name^, new);
    IF WorthRetrying(handle) THEN handle := Handle(name^, new) END;
    IF handle < 0 THEN error := handle; RETURN NIL END;
    owner := PuckDisk.Owner(handle);
    IF owner # NIL THEN
      f := owner(File); f.abandoned := FALSE; Insist(f.name^, "open", PuckDisk.Close(handle)); Flush(f)
    ELSE
      NEW(f); f.name := name; f.anonymous := new; f.handle := handle;
      f.refusal := PuckDisk.Writable(handle);
      Insist(f.name^, "open", PuckDisk.SetOwner(handle, f)); PuckDisk.AtExit(Settle)
    END;
    Reload(f); error := 0; RETURN f
  END Open;

  (** The file of that name, or NIL and an error. *)
  PROCEDURE Old* (IN name: ARRAY OF SHORTCHAR; OUT error: INTEGER): File;
  BEGIN RETURN Open(PuckStrings.New(name), FALSE, error)
  END Old;

  (** A new, empty file in the folder of name, or NIL and an error. For "" it is temporary. *)
  PROCEDURE New* (IN name: ARRAY OF SHORTCHAR; OUT error: INTEGER): File;
  BEGIN RETURN Open(PuckStrings.New(name), TRUE, error)
  END New;

  (** Tells whether f may be written. *)
  PROCEDURE Writable* (f: File): BOOLEAN;
  BEGIN RETURN f.refusal = 0
  END Writable;

  (** Gives a file from New a name, in one atomic step. Returns 0, or an error. *)
  PROCEDURE Publish* (f: File; name: PuckStrings.String): INTEGER;
    VAR error: INTEGER;
  BEGIN
    IF f.refusal = 0 THEN f.refusal := WriteAll(f) END; (* a file with a gap must never get a name *)
    IF f.refusal # 0 THEN RETURN f.refusal END;
    error := PuckDisk.Publish(f.handle, name^);
    IF WorthRetrying(error) THEN error := PuckDisk.Publish(f.handle, name^) END;
    IF error = 0 THEN f.name := name; f.anonymous := FALSE; error := PuckDisk.SetOwner(f.handle, f) END;
    RETURN error
  END Publish;

  (** Writes the buffers of f, and gives it the name that New was told, unless that was "". *)
  PROCEDURE Register* (f: File);
  BEGIN
    Flush(f);
    IF f.anonymous & (f.name[0] # 0X) THEN Insist(f.name^, "register", Publish(f, f.name)) END
  END Register;

  (** Makes f empty. *)
  PROCEDURE Purge* (f: File);
  BEGIN
    Insist(f.name^, "write", f.refusal); Insist(f.name^, "write", PuckDisk.Clear(f.handle)); Reload(f)
  END Purge;

  (** Removes a name, and returns a result code. *)
  PROCEDURE Delete* (IN name: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN RETURN PuckDisk.Result(PuckDisk.Delete(PuckStrings.New(name)))
  END Delete;

  (** Changes a name, and returns a result code. *)
  PROCEDURE Rename* (IN old, new: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN RETURN PuckDisk.Result(PuckDisk.Rename(PuckStrings.New(old), PuckStrings.New(new)))
  END Rename;

  (** The number of bytes in f. *)
  PROCEDURE Length* (f: File): LONGINT;
    VAR i: INTEGER; len: LONGINT; p: Page;
  BEGIN
    len := f.stored;
    FOR i := 0 TO pageCount - 1 DO
      p := f.pages[i];
      IF (p # NIL) & p.dirty THEN len := MAX(len, p.org + p.len) END
    END;
    RETURN len
  END Length;

  (** When f was last changed, in local time. *)
  PROCEDURE GetDate* (f: File; VAR m: PuckClock.Moment);
  BEGIN
    Flush(f); PuckClock.Split(PuckDisk.Modified(f.handle), PuckClock.local, m)
  END GetDate;

  (** Puts r at pos in f, or at the nearer end if pos is outside. On NIL it is at the end. *)
  PROCEDURE Set* (VAR r: Rider; f: File; pos: LONGINT);
  BEGIN
    IF r.file # f THEN r.file := f; r.page := NIL END;
    r.eof := f = NIL; r.pos := 0;
    IF f # NIL THEN r.pos := MAX(0, MIN(pos, Length(f))) END
  END Set;

  (** The position of r. *)
  PROCEDURE Pos* (IN r: Rider): LONGINT;
  BEGIN RETURN r.pos
  END Pos;

  (** The file of r. *)
  PROCEDURE Base* (IN r: Rider): File;
  BEGIN RETURN r.file
  END Base;

  PROCEDURE PageAt (f: File; org: LONGINT): Page;
    VAR i, count: INTEGER; p: Page;
  BEGIN
    FOR i := 0 TO pageCount - 1 DO
      p := f.pages[i];
      IF (p # NIL) & (p.org = org) THEN RETURN p END
    END;
    IF f.pages[f.victim] = NIL THEN NEW(p); f.pages[f.victim] := p END;
    p := f.pages[f.victim]; f.victim := (f.victim + 1) MOD pageCount;
    Insist(f.name^, "write", WriteBack(f, p));
    p.org := org; p.len := 0;
    IF org < f.stored THEN
      count := PuckDisk.Read(f.handle, org, p.data, SHORT(MIN(f.stored - org, pageSize)));
      Insist(f.name^, "read", count); p.len := count
    END;
    RETURN p
  END PageAt;

  (* The number of bytes that r can read from its page, after fetching the right one. *)
  PROCEDURE Readable (VAR r: Rider): INTEGER;
  BEGIN
    IF r.file = NIL THEN RETURN 0 END;
    r.page := PageAt(r.file, r.pos - r.pos MOD pageSize);
    RETURN MAX(0, r.page.len - SHORT(r.pos MOD pageSize))
  END Readable;

  (* The same for writing. *)
  PROCEDURE Room (VAR r: Rider): INTEGER;
  BEGIN
    ASSERT(r.file # NIL, 20); Insist(r.file.name^, "write", r.file.refusal);
    r.pos := MIN(r.pos, Length(r.file));
    r.page := PageAt(r.file, r.pos - r.pos MOD pageSize); r.page.dirty := TRUE;
    RETURN pageSize - SHORT(r.pos MOD pageSize)
  END Room;

  (** Reads a byte; 0X at the end. *)
  PROCEDURE Read* (VAR r: Rider): SHORTCHAR;
    VAR p: Page; pos: LONGINT;
  BEGIN
    p := r.page; pos := r.pos;
    IF (p = NIL) OR (pos - pos MOD pageSize # p.org) OR (pos MOD pageSize >= p.len) THEN
      IF Readable(r) = 0 THEN r.eof := TRUE; RETURN 0X END;
      p := r.page
    END;
    r.pos := pos + 1; RETURN p.data[pos MOD pageSize]
  END Read;

  (** Writes a byte. *)
  PROCEDURE Write* (VAR r: Rider; ch: SHORTCHAR);
    VAR p: Page; i: INTEGER;
  BEGIN
    p := r.page; i := SHORT(r.pos MOD pageSize);
    IF (p = NIL) OR (r.pos - i # p.org) OR ~p.dirty OR (i > p.len) THEN i := pageSize - Room(r); p := r.page END;
    p.len := MAX(p.len, i + 1); INC(r.pos); p.data[i MOD pageSize] := ch
  END Write;

  (** Reads count bytes to an address, and returns the number that the file did not have. *)
  PROCEDURE ReadBytes* (VAR r: Rider; to: SYSTEM.ADDRESS; count: INTEGER): INTEGER;
    VAR step: INTEGER;
  BEGIN
    WHILE count > 0 DO
      step := MIN(count, Readable(r));
      IF step = 0 THEN r.eof := TRUE; RETURN count END;
      SYSTEM.MOVE(SYSTEM.ADR(r.page.data[r.pos MOD pageSize]), to, step);
      INC(r.pos, step); INC(to, step); DEC(count, step)
    END;
    RETURN 0
  END ReadBytes;

  (** Writes count bytes from an address. *)
  PROCEDURE WriteBytes* (VAR r: Rider; from: SYSTEM.ADDRESS; count: INTEGER);
    VAR step, i: INTEGER;
  BEGIN
    WHILE count > 0 DO
      i := pageSize - Room(r); step := MIN(count, pageSize - i);
      SYSTEM.MOVE(from, SYSTEM.ADR(r.page.data[i]), step);
      r.page.len := MAX(r.page.len, i + step);
      INC(r.pos, step); INC(from, step); DEC(count, step)
    END
  END WriteBytes;

END PuckFiles.
