MODULE Files;
  (** BlackBox's files: the abstract types, and a directory for the machine's own file system.
      The result codes are in docs/library/files.md. *)
  IMPORT SYSTEM, PuckClock, PuckDisk, PuckFiles, PuckPaths, PuckStrings;

  CONST
    (** Ways to open a file: for reading only, or for writing too. Neither locks it. *)
    shared* = TRUE; exclusive* = FALSE;
    (** Values for the parameters named ask. The standard directory never asks. *)
    dontAsk* = FALSE; ask* = TRUE;
    (** Attributes. The standard directory knows the first two. *)
    readOnly* = 0; hidden* = 1; system* = 2; archive* = 3; stationery* = 4;
    invalid = 1; denied = 6;

  TYPE
    (** The name of a file or a folder. *)
    Name* = ARRAY 256 OF CHAR;
    (** What follows the last period in a name. *)
    Type* = ARRAY 16 OF CHAR;

    (** An entry in a list of files. *)
    FileInfo* = POINTER TO RECORD
      next*: FileInfo;
      name*: Name;
      length*: INTEGER; (** -1 if it does not fit *)
      type*: Type;
      modified*: RECORD year*, month*, day*, hour*, minute*, second*: INTEGER END;
      attr*: SET
    END;

    (** An entry in a list of folders. *)
    LocInfo* = POINTER TO RECORD next*: LocInfo; name*: Name; attr*: SET END;

    (** A folder. res is the result code of the last operation on it. *)
    Locator* = POINTER TO ABSTRACT RECORD res*: INTEGER END;
    (** A sequence of bytes. *)
    File* = POINTER TO ABSTRACT RECORD type-: Type END;
    (** A position for reading. eof is set by reading past the end, and cleared by SetPos. *)
    Reader* = POINTER TO ABSTRACT RECORD eof*: BOOLEAN END;
    (** A position for writing. *)
    Writer* = POINTER TO ABSTRACT RECORD END;
    (** A file system. *)
    Directory* = POINTER TO ABSTRACT RECORD END;

    StdLocator = POINTER TO RECORD (Locator) path: PuckStrings.String (* ends with a slash *) END;
    StdFile = POINTER TO RECORD (File)
      bytes: PuckFiles.File; (* NIL once closed *)
      home: StdLocator; (* NIL unless the file can be registered *)
      shared: BOOLEAN
    END;
    StdReader = POINTER TO RECORD (Reader) base: StdFile; rider: PuckFiles.Rider END;
    StdWriter = POINTER TO RECORD (Writer) base: StdFile; rider: PuckFiles.Rider END;
    StdDirectory = POINTER TO RECORD (Directory) END;

  VAR
    (** The directory to use, and the one that it is at first. *)
    dir-, stdDir-: Directory;
    (** The types of BlackBox's documents, code files and symbol files. *)
    docType-, objType-, symType-: Type;

  (** The folder at path, counted from l. It need not exist. *)
  PROCEDURE (l: Locator) This* (IN path: ARRAY OF CHAR): Locator, NEW, ABSTRACT;

  (** The number of bytes in f. It is a trap if that does not fit. *)
  PROCEDURE (f: File) Length* (): INTEGER, NEW, ABSTRACT;
  (** A reader at the start; or old, where it was, if that is on f. *)
  PROCEDURE (f: File) NewReader* (old: Reader): Reader, NEW, ABSTRACT;
  (** A writer at the end; or old, where it was, if that is on f. NIL for a shared file. *)
  PROCEDURE (f: File) NewWriter* (old: Writer): Writer, NEW, ABSTRACT;
  (** Writes the buffers of f to the disk. *)
  PROCEDURE (f: File) Flush*, NEW, ABSTRACT;
  (** Gives a file from New its name in one atomic step, and closes it. A name without a type gets this one. *)
  PROCEDURE (f: File) Register* (name: Name; type: Type; ask: BOOLEAN; OUT res: INTEGER), NEW, ABSTRACT;
  (** Flushes f and ends its use. *)
  PROCEDURE (f: File) Close*, NEW, ABSTRACT;

  (** The file of r. *)
  PROCEDURE (r: Reader) Base* (): File, NEW, ABSTRACT;
  (** The position of r. *)
  PROCEDURE (r: Reader) Pos* (): INTEGER, NEW, ABSTRACT;
  (** Moves r to a position in 0..length. *)
  PROCEDURE (r: Reader) SetPos* (pos: INTEGER), NEW, ABSTRACT;
  (** Reads a byte; 0 at the end. *)
  PROCEDURE (r: Reader) ReadByte* (OUT x: BYTE), NEW, ABSTRACT;
  (** Reads len bytes to x[beg] and on, or as many as there are. *)
  PROCEDURE (r: Reader) ReadBytes* (VAR x: ARRAY OF BYTE; beg, len: INTEGER), NEW, ABSTRACT;

  (** The file of w. *)
  PROCEDURE (w: Writer) Base* (): File, NEW, ABSTRACT;
  (** The position of w. *)
  PROCEDURE (w: Writer) Pos* (): INTEGER, NEW, ABSTRACT;
  (** Moves w to a position in 0..length. *)
  PROCEDURE (w: Writer) SetPos* (pos: INTEGER), NEW, ABSTRACT;
  (** Writes a byte. *)
  PROCEDURE (w: Writer) WriteByte* (x: BYTE), NEW, ABSTRACT;
  (** Writes len bytes from x[beg] on. *)
  PROCEDURE (w: Writer) WriteBytes* (IN x: ARRAY OF BYTE; beg, len: INTEGER), NEW, ABSTRACT;

  (** The folder at path; "" is the current one. It need not exist. *)
  PROCEDURE (d: Directory) This* (IN path: ARRAY OF CHAR): Locator, NEW, ABSTRACT;
  (** An empty file to be registered in loc, which is made if need be; or NIL. *)
  PROCEDURE (d: Directory) New* (loc: Locator; ask: BOOLEAN): File, NEW, ABSTRACT;
  (** The file of that name, or NIL. *)
  PROCEDURE (d: Directory) Old* (loc: Locator; name: Name; shared: BOOLEAN): File, NEW, ABSTRACT;
  (** An empty file that cannot be registered. *)
  PROCEDURE (d: Directory) Temp* (): File, NEW, ABSTRACT;
  (** Removes the name of a file. Those who have it open can go on using it. *)
  PROCEDURE (d: Directory) Delete* (loc: Locator; name: Name), NEW, ABSTRACT;
  (** Changes the name of a file, and replaces any file that has the new one. *)
  PROCEDURE (d: Directory) Rename* (loc: Locator; old, new: Name; ask: BOOLEAN), NEW, ABSTRACT;
  (** Tells whether two names stand for one file. *)
  PROCEDURE (d: Directory) SameFile* (loc0: Locator; name0: Name; loc1: Locator; name1: Name): BOOLEAN, NEW, ABSTRACT;
  (** The files in loc, in the order of their names. *)
  PROCEDURE (d: Directory) FileList* (loc: Locator): FileInfo, NEW, ABSTRACT;
  (** The folders in loc, in the order of their names. *)
  PROCEDURE (d: Directory) LocList* (loc: Locator): LocInfo, NEW, ABSTRACT;
  (** Gives name with a period and type after it; only name if it has a type, or type is empty. *)
  PROCEDURE (d: Directory) GetFileName* (name: Name; type: Type; OUT filename: Name), NEW, ABSTRACT;

  (** Sets the type of a file that has none yet. *)
  PROCEDURE (f: File) InitType* (type: Type), NEW;
  BEGIN ASSERT((f.type = "") OR (f.type = type), 21); f.type := type
  END InitType;

  (** Makes d the value of dir. *)
  PROCEDURE SetDir* (d: Directory);
  BEGIN ASSERT(d # NIL, 20); dir := d
  END SetDir;

  (* Names *)

  PROCEDURE Path (loc: Locator; IN name: ARRAY OF CHAR): PuckStrings.String;
    VAR tail, path: PuckStrings.String;
  BEGIN
    ASSERT(loc # NIL, 20); tail := PuckStrings.Encoded(name);
    IF (PuckPaths.IsSeparator(ORD(tail[0])) # 0) OR (PuckPaths.DriveLength(tail^, LEN(tail$)) > 0) THEN
      RETURN tail
    END;
    NEW(path, LEN(loc(StdLocator).path^) + LEN(tail^)); path^ := loc(StdLocator).path^ + tail^;
    RETURN path
  END Path;

  PROCEDURE (l: StdLocator) This (IN path: ARRAY OF CHAR): Locator;
    VAR sub: StdLocator;
  BEGIN
    NEW(sub);
    IF path = "" THEN sub.path := l.path ELSE sub.path := Path(l, path + "/") END;
    RETURN sub
  END This;

  (** Gives what fits of the path of a folder of stdDir, without a slash at its end. *)
  PROCEDURE GetPath* (loc: Locator; OUT path: ARRAY OF CHAR);
    VAR s: PuckStrings.String;
  BEGIN
    s := Path(loc, "");
    IF LEN(s$) > 1 THEN s[LEN(s$) - 1] := 0X END;
    PuckStrings.Decode(s, path)
  END GetPath;

  PROCEDURE GetType (IN name: Name; OUT type: Type);
    VAR len, start, i: INTEGER;
  BEGIN
    len := LEN(name$); start := len; type := "";
    WHILE (start > 1) & (name[start - 1] # ".") & (name[start - 1] # "/") DO DEC(start) END;
    IF (start > 1) & (name[start - 1] = ".") & (len - start < LEN(type)) THEN
      FOR i := start TO len DO type[i - start] := name[i] END
    END
  END GetType;

  (* Readers and writers *)

  PROCEDURE Place (VAR rider: PuckFiles.Rider; f: StdFile; pos: INTEGER);
  BEGIN
    ASSERT(f.bytes # NIL, 25); ASSERT(pos >= 0, 20); ASSERT(pos <= PuckFiles.Length(f.bytes), 21);
    PuckFiles.Set(rider, f.bytes, pos)
  END Place;

  (* A file can be longer than 32 bits can say. *)
  PROCEDURE Narrow (n: LONGINT): INTEGER;
  BEGIN ASSERT(n <= MAX(INTEGER), 20); RETURN SHORT(n)
  END Narrow;

  PROCEDURE Stretch (IN x: ARRAY OF BYTE; beg, len: INTEGER): SYSTEM.ADDRESS;
  BEGIN
    ASSERT(beg >= 0, 20); ASSERT(len >= 0, 21); ASSERT(len <= LEN(x) - beg, 22);
    RETURN SYSTEM.ADR(x) + beg
  END Stretch;

  PROCEDURE (r: StdReader) Base (): File;
  BEGIN RETURN r.base
  END Base;

  PROCEDURE (r: StdReader) Pos (): INTEGER;
  BEGIN RETURN Narrow(PuckFiles.Pos(r.rider))
  END Pos;

  PROCEDURE (r: StdReader) SetPos (pos: INTEGER);
  BEGIN Place(r.rider, r.base, pos); r.eof := FALSE
  END SetPos;

  PROCEDURE (r: StdReader) ReadByte (OUT x: BYTE);
  BEGIN x := SYSTEM.VAL(BYTE, ORD(PuckFiles.Read(r.rider))); r.eof := r.rider.eof
  END ReadByte;

  PROCEDURE (r: StdReader) ReadBytes (VAR x: ARRAY OF BYTE; beg, len: INTEGER);
  BEGIN r.eof := PuckFiles.ReadBytes(r.rider, Stretch(x, beg, len), len) > 0
  END ReadBytes;

  PROCEDURE (w: StdWriter) Base (): File;
  BEGIN RETURN w.base
  END Base;

  PROCEDURE (w: StdWriter) Pos (): INTEGER;
  BEGIN RETURN Narrow(PuckFiles.Pos(w.rider))
  END Pos;

  PROCEDURE (w: StdWriter) SetPos (pos: INTEGER);
  BEGIN Place(w.rider, w.base, pos)
  END SetPos;

  PROCEDURE (w: StdWriter) WriteByte (x: BYTE);
  BEGIN ASSERT(w.base.bytes # NIL, 25); PuckFiles.Write(w.rider, SHORT(CHR(x MOD 100H)))
  END WriteByte;

  PROCEDURE (w: StdWriter) WriteBytes (IN x: ARRAY OF BYTE; beg, len: INTEGER);
  BEGIN ASSERT(w.base.bytes # NIL, 25); PuckFiles.WriteBytes(w.rider, Stretch(x, beg, len), len)
  END WriteBytes;

  (* Files *)

  PROCEDURE (f: StdFile) Length (): INTEGER;
  BEGIN ASSERT(f.bytes # NIL, 25); RETURN Narrow(PuckFiles.Length(f.bytes))
  END Length;

  PROCEDURE (f: StdFile) NewReader (old: Reader): Reader;
    VAR r: StdReader;
  BEGIN
    IF (old # NIL) & (old IS StdReader) THEN r := old(StdReader) ELSE NEW(r) END;
    IF r.base = f THEN r.SetPos(r.Pos()) ELSE r.base := f; r.SetPos(0) END;
    RETURN r
  END NewReader;

  PROCEDURE (f: StdFile) NewWriter (old: Writer): Writer;
    VAR w: StdWriter;
  BEGIN
    IF f.shared THEN RETURN NIL END;
    IF (old # NIL) & (old IS StdWriter) THEN w := old(StdWriter) ELSE NEW(w) END;
    IF w.base # f THEN w.base := f; w.SetPos(f.Length()) END;
    RETURN w
  END NewWriter;

  PROCEDURE (f: StdFile) Flush;
  BEGIN
    IF f.bytes # NIL THEN PuckFiles.Flush(f.bytes) END
  END Flush;

  PROCEDURE (f: StdFile) Close;
  BEGIN
    IF (f.bytes # NIL) & ~f.bytes.anonymous THEN f.Flush END;
    f.bytes := NIL; f.home := NIL
  END Close;

  PROCEDURE (f: StdFile) Register (name: Name; type: Type; ask: BOOLEAN; OUT res: INTEGER);
    VAR path: PuckStrings.String;
  BEGIN
    ASSERT(f.home # NIL, 20); ASSERT(name # "", 21);
    GetType(name, f.type);
    IF (f.type = "") & (type # "") THEN path := Path(f.home, name + "." + type); f.type := type
    ELSE path := Path(f.home, name)
    END;
    res := PuckDisk.Result(PuckFiles.Publish(f.bytes, path));
    IF res = 0 THEN f.Close END
  END Register;

  PROCEDURE Wrapped (bytes: PuckFiles.File): StdFile;
    VAR f: StdFile;
  BEGIN
    IF bytes = NIL THEN RETURN NIL END;
    NEW(f); f.bytes := bytes; RETURN f
  END Wrapped;

  (* The directory *)

  PROCEDURE (d: StdDirectory) This (IN path: ARRAY OF CHAR): Locator;
    VAR current: StdLocator;
  BEGIN NEW(current); current.path := PuckStrings.New("./"); RETURN current.This(path)
  END This;

  PROCEDURE (d: StdDirectory) New (loc: Locator; ask: BOOLEAN): File;
    VAR f: StdFile; error: INTEGER;
  BEGIN
    f := NIL; error := PuckDisk.MakeFolder(Path(loc, ""));
    IF error = 0 THEN f := Wrapped(PuckFiles.New(Path(loc, ""), error)) END;
    IF f # NIL THEN f.home := loc(StdLocator) END;
    loc.res := PuckDisk.Result(error); RETURN f
  END New;

  PROCEDURE (d: StdDirectory) Old (loc: Locator; name: Name; shared: BOOLEAN): File;
    VAR f: StdFile; error: INTEGER;
  BEGIN
    f := Wrapped(PuckFiles.Old(Path(loc, name), error)); loc.res := PuckDisk.Result(error);
    IF f = NIL THEN RETURN NIL END;
    IF ~shared & ~PuckFiles.Writable(f.bytes) THEN loc.res := denied; RETURN NIL END;
    f.shared := shared; GetType(name, f.type); RETURN f
  END Old;

  PROCEDURE (d: StdDirectory) Temp (): File;
    VAR f: StdFile; error: INTEGER;
  BEGIN f := Wrapped(PuckFiles.New("", error)); PuckFiles.Insist("", "create", error); RETURN f
  END Temp;

  PROCEDURE (d: StdDirectory) Delete (loc: Locator; name: Name);
  BEGIN loc.res := PuckFiles.Delete(Path(loc, name))
  END Delete;

  PROCEDURE (d: StdDirectory) Rename (loc: Locator; old, new: Name; ask: BOOLEAN);
  BEGIN
    IF (old = "") OR (new = "") THEN loc.res := invalid
    ELSE loc.res := PuckFiles.Rename(Path(loc, old), Path(loc, new))
    END
  END Rename;

  PROCEDURE (d: StdDirectory) SameFile (loc0: Locator; name0: Name; loc1: Locator; name1: Name): BOOLEAN;
    VAR a, b: PuckStrings.String;
  BEGIN a := Path(loc0, name0); b := Path(loc1, name1); RETURN (a^ = b^) OR (PuckDisk.Same(a^, b^) # 0)
  END SameFile;

  PROCEDURE Described (IN entry: PuckDisk.Entry): FileInfo;
    VAR info: FileInfo; m: PuckClock.Moment;
  BEGIN
    NEW(info); PuckStrings.Decode(entry.name, info.name); GetType(info.name, info.type);
    IF entry.length <= MAX(INTEGER) THEN info.length := SHORT(entry.length) ELSE info.length := -1 END;
    PuckClock.Split(entry.modified, PuckClock.local, m);
    info.modified.year := m.year; info.modified.month := m.month; info.modified.day := m.day;
    info.modified.hour := m.hour; info.modified.minute := m.minute; info.modified.second := m.second;
    IF entry.isWritable = 0 THEN INCL(info.attr, readOnly) END;
    IF info.name[0] = "." THEN INCL(info.attr, hidden) END;
    RETURN info
  END Described;

  (* Takes count entries from the list, and returns them in the order of their names. *)
  PROCEDURE Sorted (VAR list: FileInfo; count: INTEGER): FileInfo;
    VAR a, b, first, last, other: FileInfo;
  BEGIN
    IF count = 0 THEN RETURN NIL END;
    IF count = 1 THEN a := list; list := a.next; a.next := NIL; RETURN a END;
    a := Sorted(list, count DIV 2); b := Sorted(list, count - count DIV 2); first := NIL; last := NIL;
    REPEAT
      IF b.name < a.name THEN other := a; a := b; b := other END;
      IF first = NIL THEN first := a ELSE last.next := a END;
      last := a; a := a.next
    UNTIL a = NIL;
    last.next := b; RETURN first
  END Sorted;

  PROCEDURE Listed (loc: Locator; folders: BOOLEAN): FileInfo;
    VAR list, info: FileInfo; listing: SYSTEM.ADDRESS; entry: PuckDisk.Entry; count, error: INTEGER;
  BEGIN
    error := PuckDisk.List(Path(loc, ""), listing);
    IF PuckFiles.WorthRetrying(error) THEN error := PuckDisk.List(Path(loc, ""), listing) END;
    list := NIL; count := 0; loc.res := PuckDisk.Result(error);
    WHILE (loc.res = 0) & (PuckDisk.Next(listing, entry) # 0) DO
      IF (entry.isFolder # 0) = folders THEN info := Described(entry); info.next := list; list := info; INC(count) END
    END;
    RETURN Sorted(list, count)
  END Listed;

  PROCEDURE (d: StdDirectory) FileList (loc: Locator): FileInfo;
  BEGIN RETURN Listed(loc, FALSE)
  END FileList;

  PROCEDURE (d: StdDirectory) LocList (loc: Locator): LocInfo;
    VAR info: FileInfo; head, last: LocInfo;
  BEGIN
    info := Listed(loc, TRUE); NEW(head); last := head;
    WHILE info # NIL DO
      NEW(last.next); last := last.next; last.name := info.name; last.attr := info.attr; info := info.next
    END;
    RETURN head.next
  END LocList;

  PROCEDURE (d: StdDirectory) GetFileName (name: Name; type: Type; OUT filename: Name);
    VAR own: Type;
  BEGIN
    GetType(name, own);
    IF (type = "") OR (own # "") THEN filename := name ELSE filename := name + "." + type END
  END GetFileName;

  PROCEDURE Init;
    VAR d: StdDirectory;
  BEGIN NEW(d); stdDir := d; dir := d; docType := "odc"; objType := "ocf"; symType := "osf"
  END Init;

BEGIN Init
END Files.
