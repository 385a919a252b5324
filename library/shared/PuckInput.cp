MODULE PuckInput;
  (** Standard input as text. A byte order mark is skipped, and CR and CR LF read as LF. The
      procedures tell whether they succeeded. Word, Name, String and Line leave their result for Take. *)
  IMPORT SYSTEM, PuckChars, PuckRoom, PuckRuntime, PuckScanning, PuckStrings;

  CONST
    lf = 0AX; cr = 0DX; quote = 22X;
    longestNumeral = PuckRoom.longestNumeral;
    size = ASH(longestNumeral, SIZE(SYSTEM.ADDRESS) - 4); (* a 32-bit machine may be a small board *)

  VAR
    buffer: ARRAY size + 1 OF SHORTCHAR; (* pos..limit-1 is unread, and 0X follows *)
    pos, limit: INTEGER;
    started, ended: BOOLEAN;
    afterCr: BOOLEAN; (* the last byte fetched was a CR, so an LF that follows belongs to it *)
    lowSurrogate: CHAR; (* the rest of the last character, or 0X *)
    token: PuckStrings.String;
    tokenLen: INTEGER;

  (* Makes every line end from first on an LF. Waiting for the byte after a CR would stall a dialogue. *)
  PROCEDURE UnifyLineEnds (first: INTEGER);
    VAR i, end: INTEGER; ch: SHORTCHAR;
  BEGIN
    IF ~afterCr THEN first := PuckChars.FindByte(buffer, first, limit, ORD(cr)) END;
    end := limit; limit := first;
    FOR i := first TO end - 1 DO
      ch := buffer[i];
      IF ch = cr THEN buffer[limit] := lf; INC(limit)
      ELSIF (ch # lf) OR ~afterCr THEN buffer[limit] := ch; INC(limit)
      END;
      afterCr := ch = cr
    END
  END UnifyLineEnds;

  PROCEDURE Fetch;
    VAR count: INTEGER;
  BEGIN
    SYSTEM.MOVE(SYSTEM.ADR(buffer) + pos, SYSTEM.ADR(buffer), limit - pos);
    DEC(limit, pos); pos := 0;
    count := PuckRuntime.Read(buffer, limit, size - limit);
    ended := count = 0; INC(limit, count); UnifyLineEnds(limit - count); buffer[limit] := 0X
  END Fetch;

  PROCEDURE Refill (count: INTEGER): BOOLEAN;
  BEGIN
    IF ~started THEN
      started := TRUE;
      REPEAT Fetch UNTIL ended OR (limit >= 3) OR (buffer[0] # 0EFX);
      IF (buffer[0] = 0EFX) & (buffer[1] = 0BBX) & (buffer[2] = 0BFX) THEN pos := 3 END
    END;
    WHILE (limit - pos < count) & ~ended DO Fetch END;
    RETURN limit - pos >= count
  END Refill;

  (* Waits for count bytes. Nothing asks for more than it needs, or a dialogue would stall. *)
  PROCEDURE Has (count: INTEGER): BOOLEAN;
  BEGIN RETURN (limit - pos >= count) OR Refill(count)
  END Has;

  (** Reads a byte; 0X at the end. *)
  PROCEDURE Byte* (VAR ch: SHORTCHAR): BOOLEAN;
  BEGIN
    IF (buffer[pos] = 0X) & ~Has(1) THEN ch := 0X; RETURN FALSE END;
    ch := buffer[pos]; INC(pos); RETURN TRUE
  END Byte;

  PROCEDURE Decoded (): CHAR;
    VAR units: ARRAY 2 OF CHAR; count: INTEGER;
  BEGIN
    count := 1;
    WHILE (count < 4) & ODD(ASH(ORD(buffer[pos]), count - 7)) & Has(count + 1)
        & (ORD(buffer[pos + count]) DIV 40H = 2) DO
      INC(count)
    END;
    INC(pos, PuckChars.Decode(buffer[pos], count, units));
    lowSurrogate := units[1]; RETURN units[0]
  END Decoded;

  (** Reads a UTF-16 unit from UTF-8; 0X at the end. *)
  PROCEDURE Char* (VAR ch: CHAR): BOOLEAN;
    VAR byte: SHORTCHAR;
  BEGIN
    IF lowSurrogate # 0X THEN ch := lowSurrogate; lowSurrogate := 0X
    ELSIF ~Byte(byte) THEN ch := 0X; RETURN FALSE
    ELSIF byte < 80X THEN ch := byte
    ELSE DEC(pos); ch := Decoded()
    END;
    RETURN TRUE
  END Char;

  PROCEDURE SkipBlanks (): BOOLEAN;
  BEGIN
    WHILE Has(1) & (buffer[pos] <= " ") DO INC(pos) END;
    RETURN pos < limit
  END SkipBlanks;

  (* Skips blanks, and sees to it that the numeral after them is in the buffer as a whole. *)
  PROCEDURE AtNumeral (): BOOLEAN;
    VAR count: INTEGER;
  BEGIN
    IF ~SkipBlanks() THEN RETURN FALSE END;
    IF limit - pos < longestNumeral THEN
      count := 1;
      WHILE (count < longestNumeral) & Has(count + 1) & (buffer[pos + count] > " ") DO INC(count) END
    END;
    RETURN TRUE
  END AtNumeral;

  (** Skips blanks, and reads an integer of so many bits. *)
  PROCEDURE Int* (VAR x: LONGINT; bits: INTEGER): BOOLEAN;
  BEGIN RETURN AtNumeral() & (PuckScanning.Int(buffer, pos, bits, x) = PuckScanning.ok)
  END Int;

  (** Skips blanks, and tells whether a real follows that is more than an integer, such as 1.5 or 1E3.
      The parts of 24.12.1999 are integers. *)
  PROCEDURE AtReal* (): BOOLEAN;
    VAR intEnd, realEnd, res: INTEGER; i: LONGINT; x: REAL;
  BEGIN
    IF ~AtNumeral() THEN RETURN FALSE END;
    intEnd := pos; res := PuckScanning.Int(buffer, intEnd, 64, i);
    IF (buffer[intEnd] <= " ") OR (pos > 0) & (buffer[pos - 1] = ".") THEN RETURN FALSE END;
    realEnd := pos; res := PuckScanning.Real(buffer, realEnd, ".", 64, x);
    RETURN (realEnd > intEnd + 1) & ((buffer[realEnd] # ".") OR (PuckScanning.Digit(buffer[realEnd + 1]) >= 10))
  END AtReal;

  (** Skips blanks, and reads a real of 32 or 64 bits. *)
  PROCEDURE Real* (VAR x: REAL; bits: INTEGER): BOOLEAN;
  BEGIN RETURN AtNumeral() & (PuckScanning.Real(buffer, pos, ".", bits, x) = PuckScanning.ok)
  END Real;

  (* Moves count bytes from the buffer to the token. *)
  PROCEDURE Keep (count: INTEGER);
    VAR old: PuckStrings.String;
  BEGIN
    IF tokenLen + count > LEN(token^) THEN
      old := token; NEW(token, 2 * (tokenLen + count)); SYSTEM.MOVE(SYSTEM.ADR(old^), SYSTEM.ADR(token^), tokenLen)
    END;
    SYSTEM.MOVE(SYSTEM.ADR(buffer) + pos, SYSTEM.ADR(token^) + tokenLen, count);
    INC(pos, count); INC(tokenLen, count)
  END Keep;

  PROCEDURE Begin;
  BEGIN
    tokenLen := 0;
    IF token = NIL THEN NEW(token, 256) END
  END Begin;

  (** Skips blanks, and reads up to the next one. *)
  PROCEDURE Word* (): BOOLEAN;
    VAR end: INTEGER;
  BEGIN
    Begin;
    IF ~SkipBlanks() THEN RETURN FALSE END;
    REPEAT
      end := pos;
      WHILE buffer[end] > " " DO INC(end) END;
      Keep(end - pos)
    UNTIL (pos < limit) OR ~Has(1);
    RETURN TRUE
  END Word;

  (** Skips the blank or the line end that stopped Word. *)
  PROCEDURE SkipDelimiter*;
  BEGIN
    IF Has(1) THEN INC(pos) END
  END SkipDelimiter;

  PROCEDURE IsLetter (ch: SHORTCHAR): BOOLEAN;
  BEGIN RETURN (ch >= "a") & (ch <= "z") OR (ch >= "A") & (ch <= "Z") OR (ch = "_") OR (ch >= 80X)
  END IsLetter;

  (** Skips blanks, and reads identifiers that are joined by periods. *)
  PROCEDURE Name* (): BOOLEAN;
  BEGIN
    Begin;
    IF ~SkipBlanks() OR ~IsLetter(buffer[pos]) THEN RETURN FALSE END;
    REPEAT Keep(1)
    UNTIL ~Has(1) OR ~IsLetter(buffer[pos]) & (PuckScanning.Digit(buffer[pos]) >= 10)
      & ~((buffer[pos] = ".") & Has(2) & IsLetter(buffer[pos + 1]));
    RETURN TRUE
  END Name;

  (** Skips blanks, and reads a word, or what stands between double quotes on one line. *)
  PROCEDURE String* (): BOOLEAN;
  BEGIN
    IF ~SkipBlanks() OR (buffer[pos] # quote) THEN RETURN Word() END;
    Begin; INC(pos);
    WHILE Has(1) & (buffer[pos] # quote) & (buffer[pos] # lf) DO Keep(1) END;
    IF buffer[pos] # quote THEN RETURN FALSE END;
    INC(pos); RETURN TRUE
  END String;

  (** Skips blanks, and reads a character code such as 41X, if one follows. *)
  PROCEDURE Code* (VAR ch: SHORTCHAR): BOOLEAN;
    VAR end: INTEGER; x: LONGINT;
  BEGIN
    IF ~AtNumeral() OR (PuckScanning.Digit(buffer[pos]) >= 10) THEN RETURN FALSE END;
    end := PuckScanning.Skip(buffer, pos, 16);
    IF (buffer[end] # "X") OR (buffer[end + 1] > " ")
        OR (PuckScanning.Pattern(buffer, pos, end, 8, x) # PuckScanning.ok) THEN
      RETURN FALSE
    END;
    ch := SHORT(CHR(x MOD 100H)); pos := end + 1; RETURN TRUE
  END Code;

  (** Reads the rest of the line, and skips its end. The last line needs none. *)
  PROCEDURE Line* (): BOOLEAN;
  BEGIN
    Begin;
    IF ~Has(1) THEN RETURN FALSE END;
    REPEAT Keep(PuckChars.FindByte(buffer, pos, limit, ORD(lf)) - pos) UNTIL (pos < limit) OR ~Has(1);
    IF pos < limit THEN INC(pos) END;
    RETURN TRUE
  END Line;

  (** Copies what fits of the text just read. Tells whether it was found, and all of it fits. *)
  PROCEDURE Take* (found: BOOLEAN; VAR s: ARRAY OF SHORTCHAR): BOOLEAN;
    VAR len: INTEGER;
  BEGIN
    len := MIN(tokenLen, LEN(s) - 1); s[len] := 0X; SYSTEM.MOVE(SYSTEM.ADR(token^), SYSTEM.ADR(s), len);
    RETURN found & (len = tokenLen)
  END Take;

  (** The same as Take, decoding UTF-8. *)
  PROCEDURE TakeWide* (found: BOOLEAN; VAR s: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN (PuckChars.FromUtf8(token^, tokenLen, s, LEN(s)) < LEN(s)) & found
  END TakeWide;

END PuckInput.
