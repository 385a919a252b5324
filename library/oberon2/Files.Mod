MODULE Files;
  (** Files and riders. A write that fails ends the program with a message. The formats and the
      result codes are in docs/library/files.md. *)
  IMPORT SYSTEM, PuckBinary, PuckClock, PuckDisk, PuckFiles;

  CONST noResources = 81;

  TYPE
    (** A sequence of bytes. All who open one file on the disk get the same File. *)
    File* = PuckFiles.File;
    (** A position in a file. Reading past the end sets eof, and gives zeros. res is the number
        of bytes that ReadBytes did not find. *)
    Rider* = RECORD (PuckFiles.Rider) res*: LONGINT END;

  (** The file of that name, or NIL if there is none that can be read. If the system has no room for
      another open file, the program ends, or it would take the file for missing. *)
  PROCEDURE Old* (name: ARRAY OF CHAR): File;
    VAR f: File; error: SYSTEM.INT32;
  BEGIN
    f := PuckFiles.Old(name, error);
    IF PuckDisk.Result(error) = noResources THEN PuckFiles.Insist(name, "open", error) END;
    RETURN f
  END Old;

  (** An empty file that Register will give that name; a temporary one for "". NIL if no file can
      be made there. *)
  PROCEDURE New* (name: ARRAY OF CHAR): File;
    VAR error: SYSTEM.INT32;
  BEGIN RETURN PuckFiles.New(name, error)
  END New;

  (** Writes the buffers of f, and gives it its name. Any file of that name is replaced atomically. *)
  PROCEDURE Register* (f: File);
  BEGIN PuckFiles.Register(f)
  END Register;

  (** Writes the buffers of f to the disk. It stays open. *)
  PROCEDURE Close* (f: File);
  BEGIN PuckFiles.Flush(f)
  END Close;

  (** Makes f empty. *)
  PROCEDURE Purge* (f: File);
  BEGIN PuckFiles.Purge(f)
  END Purge;

  (** Removes a name; res is 0 if that was done. Those who have the file can go on using it. *)
  PROCEDURE Delete* (name: ARRAY OF CHAR; VAR res: INTEGER);
  BEGIN res := SYSTEM.VAL(INTEGER, PuckFiles.Delete(name))
  END Delete;

  (** Changes a name, and replaces any file that has the new one; res is 0 if that was done. *)
  PROCEDURE Rename* (old, new: ARRAY OF CHAR; VAR res: INTEGER);
  BEGIN res := SYSTEM.VAL(INTEGER, PuckFiles.Rename(old, new))
  END Rename;

  (* A file can be longer than 32 bits can say. *)
  PROCEDURE Narrow (n: SYSTEM.INT64): LONGINT;
  BEGIN ASSERT(SYSTEM.VAL(LONGINT, n) = n, 20);
    RETURN SYSTEM.VAL(LONGINT, n)
  END Narrow;

  (** The number of bytes in f. *)
  PROCEDURE Length* (f: File): LONGINT;
  BEGIN RETURN Narrow(PuckFiles.Length(f))
  END Length;

  (** Gives the local time of the last change: t is hour * 4096 + minute * 64 + second, and d is
      year * 512 + month * 32 + day. *)
  PROCEDURE GetDate* (f: File; VAR t, d: LONGINT);
    VAR m: PuckClock.Moment;
  BEGIN
    PuckFiles.GetDate(f, m); t := m.hour * 4096 + m.minute * 64 + m.second; d := m.year * 512 + m.month * 32 + m.day
  END GetDate;

  (** Puts r at pos in f, or at the nearer end if pos is outside, and clears eof. *)
  PROCEDURE Set* (VAR r: Rider; f: File; pos: LONGINT);
  BEGIN PuckFiles.Set(r, f, pos); r.res := 0
  END Set;

  (** The position of r. *)
  PROCEDURE Pos* (VAR r: Rider): LONGINT;
  BEGIN RETURN Narrow(PuckFiles.Pos(r))
  END Pos;

  (** The file of r. *)
  PROCEDURE Base* (VAR r: Rider): File;
  BEGIN RETURN PuckFiles.Base(r)
  END Base;

  (** Reads a character, or any other value of one byte. *)
  PROCEDURE Read* (VAR r: Rider; VAR x: SYSTEM.BYTE);
  BEGIN x := PuckFiles.Read(r)
  END Read;

  (** Writes a character, or any other value of one byte. *)
  PROCEDURE Write* (VAR r: Rider; x: SYSTEM.BYTE);
  BEGIN PuckFiles.Write(r, SYSTEM.VAL(CHAR, x))
  END Write;

  (** Reads an integer of SIZE(INTEGER) bytes. *)
  PROCEDURE ReadInt* (VAR r: Rider; VAR x: INTEGER);
  BEGIN x := SYSTEM.VAL(INTEGER, PuckBinary.ReadInt(r, SIZE(INTEGER)))
  END ReadInt;

  (** Writes an integer of SIZE(INTEGER) bytes. *)
  PROCEDURE WriteInt* (VAR r: Rider; x: INTEGER);
  BEGIN PuckBinary.WriteInt(r, x, SIZE(INTEGER))
  END WriteInt;

  (** Reads an integer of SIZE(LONGINT) bytes. *)
  PROCEDURE ReadLInt* (VAR r: Rider; VAR x: LONGINT);
  BEGIN x := SYSTEM.VAL(LONGINT, PuckBinary.ReadInt(r, SIZE(LONGINT)))
  END ReadLInt;

  (** Writes an integer of SIZE(LONGINT) bytes. *)
  PROCEDURE WriteLInt* (VAR r: Rider; x: LONGINT);
  BEGIN PuckBinary.WriteInt(r, x, SIZE(LONGINT))
  END WriteLInt;

  (** Reads a real of 4 bytes. *)
  PROCEDURE ReadReal* (VAR r: Rider; VAR x: REAL);
  BEGIN x := SHORT(PuckBinary.ReadReal(r, 4))
  END ReadReal;

  (** Writes a real of 4 bytes. *)
  PROCEDURE WriteReal* (VAR r: Rider; x: REAL);
  BEGIN PuckBinary.WriteReal(r, x, 4)
  END WriteReal;

  (** Reads a real of 8 bytes. *)
  PROCEDURE ReadLReal* (VAR r: Rider; VAR x: LONGREAL);
  BEGIN x := PuckBinary.ReadReal(r, 8)
  END ReadLReal;

  (** Writes a real of 8 bytes. *)
  PROCEDURE WriteLReal* (VAR r: Rider; x: LONGREAL);
  BEGIN PuckBinary.WriteReal(r, x, 8)
  END WriteLReal;

  (** Reads an integer in as few bytes as it needs. *)
  PROCEDURE ReadNum* (VAR r: Rider; VAR x: LONGINT);
  BEGIN x := SYSTEM.VAL(LONGINT, PuckBinary.ReadNum(r))
  END ReadNum;

  (** Writes an integer in as few bytes as it needs. *)
  PROCEDURE WriteNum* (VAR r: Rider; x: LONGINT);
  BEGIN PuckBinary.WriteNum(r, x)
  END WriteNum;

  (** Reads a set of 4 bytes. *)
  PROCEDURE ReadSet* (VAR r: Rider; VAR x: SET);
  BEGIN x := PuckBinary.ReadSet(r)
  END ReadSet;

  (** Writes a set of 4 bytes. *)
  PROCEDURE WriteSet* (VAR r: Rider; x: SET);
  BEGIN PuckBinary.WriteSet(r, x)
  END WriteSet;

  (** Reads a truth value of 1 byte. *)
  PROCEDURE ReadBool* (VAR r: Rider; VAR x: BOOLEAN);
  BEGIN x := PuckFiles.Read(r) # 0X
  END ReadBool;

  (** Writes a truth value of 1 byte. *)
  PROCEDURE WriteBool* (VAR r: Rider; x: BOOLEAN);
  BEGIN PuckBinary.WriteBool(r, x)
  END WriteBool;

  (** Reads a string and its 0X, and keeps what fits. *)
  PROCEDURE ReadString* (VAR r: Rider; VAR x: ARRAY OF CHAR);
  BEGIN PuckBinary.ReadString(r, x)
  END ReadString;

  (** Writes a string and its 0X. *)
  PROCEDURE WriteString* (VAR r: Rider; x: ARRAY OF CHAR);
  BEGIN PuckBinary.WriteString(r, x)
  END WriteString;

  (** Reads a line of text and its end, and keeps what fits of the text. eof means there was none. *)
  PROCEDURE ReadLine* (VAR r: Rider; VAR x: ARRAY OF CHAR);
  BEGIN PuckBinary.ReadLine(r, x)
  END ReadLine;

  (** Reads n bytes to the start of any variable, and sets res. *)
  PROCEDURE ReadBytes* (VAR r: Rider; VAR x: ARRAY OF SYSTEM.BYTE; n: LONGINT);
  BEGIN
    ASSERT((n >= 0) & (n <= LEN(x)), 20); r.res := PuckFiles.ReadBytes(r, SYSTEM.ADR(x), SYSTEM.VAL(SYSTEM.INT32, n))
  END ReadBytes;

  (** Writes the first n bytes of any variable, as they lie in memory. *)
  PROCEDURE WriteBytes* (VAR r: Rider; VAR x: ARRAY OF SYSTEM.BYTE; n: LONGINT);
  BEGIN
    ASSERT((n >= 0) & (n <= LEN(x)), 20);
    PuckFiles.WriteBytes(r, SYSTEM.ADR(x), SYSTEM.VAL(SYSTEM.INT32, n)); r.res := 0
  END WriteBytes;

END Files.
