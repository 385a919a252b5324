MODULE PuckBinary;
  (** The formats of values in files, the same on every machine: see docs/library/files.md. *)
  IMPORT SYSTEM, PuckFiles, PuckStrings;

  (** Reads an integer of size bytes, lowest first, in two's complement. *)
  PROCEDURE ReadInt* (VAR r: PuckFiles.Rider; size: INTEGER): LONGINT;
    VAR x, byte: LONGINT; i: INTEGER;
  BEGIN
    x := 0;
    FOR i := 0 TO size - 1 DO byte := ORD(PuckFiles.Read(r)); INC(x, SYSTEM.LSH(byte, 8 * i)) END;
    RETURN ASH(SYSTEM.LSH(x, 64 - 8 * size), 8 * size - 64)
  END ReadInt;

  (** Writes the lowest size bytes of x, lowest first. *)
  PROCEDURE WriteInt* (VAR r: PuckFiles.Rider; x: LONGINT; size: INTEGER);
  BEGIN
    WHILE size > 0 DO PuckFiles.Write(r, SHORT(CHR(x MOD 100H))); x := x DIV 100H; DEC(size) END
  END WriteInt;

  (** Reads an IEEE 754 real of 4 or 8 bytes. *)
  PROCEDURE ReadReal* (VAR r: PuckFiles.Rider; size: INTEGER): REAL;
  BEGIN
    IF size = 4 THEN RETURN SYSTEM.VAL(SHORTREAL, SHORT(ReadInt(r, 4))) END;
    RETURN SYSTEM.VAL(REAL, ReadInt(r, 8))
  END ReadReal;

  (** Writes x as an IEEE 754 real of 4 or 8 bytes. *)
  PROCEDURE WriteReal* (VAR r: PuckFiles.Rider; x: REAL; size: INTEGER);
  BEGIN
    IF size = 4 THEN WriteInt(r, SYSTEM.VAL(INTEGER, SHORT(x)), 4) ELSE WriteInt(r, SYSTEM.VAL(LONGINT, x), 8) END
  END WriteReal;

  (** Reads a set of 4 bytes. *)
  PROCEDURE ReadSet* (VAR r: PuckFiles.Rider): SET;
  BEGIN RETURN BITS(SHORT(ReadInt(r, 4)))
  END ReadSet;

  (** Writes s in 4 bytes; element 0 is the lowest bit of the first. *)
  PROCEDURE WriteSet* (VAR r: PuckFiles.Rider; s: SET);
  BEGIN WriteInt(r, ORD(s), 4)
  END WriteSet;

  (** Writes the byte 1 for TRUE and 0 for FALSE. *)
  PROCEDURE WriteBool* (VAR r: PuckFiles.Rider; x: BOOLEAN);
  BEGIN
    IF x THEN PuckFiles.Write(r, 1X) ELSE PuckFiles.Write(r, 0X) END
  END WriteBool;

  (** Reads an integer that WriteNum wrote. *)
  PROCEDURE ReadNum* (VAR r: PuckFiles.Rider): LONGINT;
    VAR x, byte: LONGINT; bits: INTEGER;
  BEGIN
    x := 0; bits := 0;
    REPEAT
      byte := ORD(PuckFiles.Read(r));
      IF bits < 64 THEN INC(x, SYSTEM.LSH(byte MOD 80H, bits)); bits := MIN(bits + 7, 64) END
    UNTIL byte < 80H;
    RETURN ASH(SYSTEM.LSH(x, 64 - bits), bits - 64)
  END ReadNum;

  (** Writes x in groups of seven bits, lowest first; the top bit of a byte says that more follow. *)
  PROCEDURE WriteNum* (VAR r: PuckFiles.Rider; x: LONGINT);
    VAR group: LONGINT; more: BOOLEAN;
  BEGIN
    REPEAT
      group := x MOD 80H; x := x DIV 80H; more := x # -(group DIV 40H);
      IF more THEN INC(group, 80H) END;
      WriteInt(r, group, 1)
    UNTIL ~more
  END WriteNum;

  (** Reads up to and with a 0X, and keeps what fits. *)
  PROCEDURE ReadString* (VAR r: PuckFiles.Rider; VAR s: ARRAY OF SHORTCHAR);
    VAR len: INTEGER; ch: SHORTCHAR;
  BEGIN
    len := 0; ch := PuckFiles.Read(r);
    WHILE ch # 0X DO
      IF len < LEN(s) - 1 THEN s[len] := ch; INC(len) END;
      ch := PuckFiles.Read(r)
    END;
    s[len] := 0X
  END ReadString;

  (** Reads up to and with an LF, CR, CR LF or 0X, and keeps what fits of the text before that. *)
  PROCEDURE ReadLine* (VAR r: PuckFiles.Rider; VAR s: ARRAY OF SHORTCHAR);
    CONST lf = 0AX; cr = 0DX;
    VAR len: INTEGER; ch: SHORTCHAR; ahead: PuckFiles.Rider;
  BEGIN
    len := 0; ch := PuckFiles.Read(r);
    WHILE (ch # 0X) & (ch # lf) & (ch # cr) DO
      IF len < LEN(s) - 1 THEN s[len] := ch; INC(len) END;
      ch := PuckFiles.Read(r); r.eof := FALSE (* a last line without its end is still a line *)
    END;
    IF ch = cr THEN
      PuckFiles.Set(ahead, PuckFiles.Base(r), PuckFiles.Pos(r));
      IF PuckFiles.Read(ahead) = lf THEN ch := PuckFiles.Read(r) END
    END;
    s[len] := 0X
  END ReadLine;

  (** Writes s and a 0X. *)
  PROCEDURE WriteString* (VAR r: PuckFiles.Rider; IN s: ARRAY OF SHORTCHAR);
  BEGIN
    PuckFiles.WriteBytes(r, SYSTEM.ADR(s), PuckStrings.Length(s)); PuckFiles.Write(r, 0X)
  END WriteString;

END PuckBinary.
