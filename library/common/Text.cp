MODULE Text;
  (** Strings of any length, in UTF-8. A parameter of type Chars takes the strings and the arrays of
      characters of every dialect, up to their first 0X. Positions count bytes from 0. *)
  IMPORT SYSTEM, PuckChars, PuckNumerals, PuckScanning, PuckStrings;

  CONST
    (** The character that stands for malformed UTF-8. *)
    replacement* = 0FFFDH;

  TYPE
    (** Text in UTF-8. *)
    Chars* = ARRAY [utf8] OF SHORTCHAR;
    (** A string on the heap. Those of the library have their length plus 1 bytes. *)
    String* = POINTER TO Chars;
    (** Several strings. *)
    Strings* = POINTER TO ARRAY OF String;
    (** A string of Component Pascal's 16-bit characters. *)
    Wide* = POINTER TO ARRAY OF CHAR;
    (** C's char *. *)
    CString* = POINTER TO ARRAY [untagged] OF SHORTCHAR;

    (** A string that grows. It is the first len bytes of chars, and 0X follows them. *)
    Builder* = POINTER TO LIMITED RECORD
      len-: INTEGER;
      chars-: String
    END;

  (** The number of bytes in s. *)
  PROCEDURE Length* (IN s: Chars): INTEGER;
  BEGIN RETURN PuckChars.FindByte(s, 0, LEN(s), 0)
  END Length;

  (** A string of count bytes of s, which may include 0X. *)
  PROCEDURE FromBytes* (IN s: Chars; from, count: INTEGER): String;
    VAR copy: String;
  BEGIN
    ASSERT((from >= 0) & (count >= 0) & (count <= LEN(s) - from), 20);
    NEW(copy, count + 1); SYSTEM.MOVE(SYSTEM.ADR(s) + from, SYSTEM.ADR(copy^), count);
    RETURN copy
  END FromBytes;

  (** A copy of s. *)
  PROCEDURE New* (IN s: Chars): String;
  BEGIN RETURN FromBytes(s, 0, Length(s))
  END New;

  (** The bytes of s from one position up to another. One outside s counts as its nearer end. *)
  PROCEDURE Slice* (IN s: Chars; from, to: INTEGER): String;
  BEGIN
    to := PuckChars.FindByte(s, 0, MAX(0, MIN(to, LEN(s))), 0); from := MAX(0, MIN(from, to));
    RETURN FromBytes(s, from, to - from)
  END Slice;

  (** A copy of a string that C has given; the empty string for NIL. *)
  PROCEDURE FromC* (p: CString): String;
    VAR copy: String; len: INTEGER;
  BEGIN
    len := 0;
    WHILE (p # NIL) & (p[len] # 0X) DO INC(len) END;
    NEW(copy, len + 1);
    WHILE len > 0 DO DEC(len); copy[len] := p[len] END;
    RETURN copy
  END FromC;

  (** s in UTF-16. *)
  PROCEDURE ToWide* (IN s: Chars): Wide;
    VAR wide: Wide; none: ARRAY 1 OF CHAR;
  BEGIN
    NEW(wide, PuckChars.FromUtf8(s, LEN(s), none, 0) + 1); PuckStrings.Decode(s, wide^);
    RETURN wide
  END ToWide;

  (** The code of the character at pos, which moves past it. A malformed one is -1. *)
  PROCEDURE Decode* (IN s: Chars; VAR pos: INTEGER): INTEGER;
    VAR bytes: ARRAY 4 OF SHORTCHAR; units: ARRAY 2 OF CHAR; i, count: INTEGER;
  BEGIN
    IF s[pos] < 80X THEN INC(pos); RETURN ORD(s[pos - 1]) END;
    count := MIN(LEN(bytes), LEN(s) - pos);
    FOR i := 0 TO count - 1 DO bytes[i] := s[pos + i] END;
    count := PuckChars.Decode(bytes[0], count, units); INC(pos, count);
    IF units[1] # 0X THEN RETURN 10000H + ORD(units[0]) MOD 400H * 400H + ORD(units[1]) MOD 400H
    ELSIF (ORD(units[0]) = replacement) & ((count # 3) OR (bytes[0] # 0EFX)) THEN RETURN -1
    ELSE RETURN ORD(units[0])
    END
  END Decode;

  (** The number of characters in s. *)
  PROCEDURE Count* (IN s: Chars): INTEGER;
    VAR pos, count, code: INTEGER;
  BEGIN
    pos := 0; count := 0;
    WHILE (pos < LEN(s)) & (s[pos] # 0X) DO code := Decode(s, pos); INC(count) END;
    RETURN count
  END Count;

  (** Tells whether s is well-formed UTF-8. *)
  PROCEDURE IsValid* (IN s: Chars): BOOLEAN;
    VAR pos: INTEGER;
  BEGIN
    pos := 0;
    WHILE (pos < LEN(s)) & (s[pos] # 0X) DO
      IF Decode(s, pos) < 0 THEN RETURN FALSE END
    END;
    RETURN TRUE
  END IsValid;

  (** An empty builder. *)
  PROCEDURE NewBuilder* (): Builder;
    VAR b: Builder;
  BEGIN NEW(b); NEW(b.chars, 24); RETURN b
  END NewBuilder;

  PROCEDURE Grow (b: Builder; count: INTEGER);
    VAR old: String;
  BEGIN
    ASSERT(count < MAX(INTEGER) - b.len, 21);
    old := b.chars; NEW(b.chars, SHORT(MIN(2 * (LONG(b.len) + count + 1), MAX(INTEGER))));
    SYSTEM.MOVE(SYSTEM.ADR(old^), SYSTEM.ADR(b.chars^), b.len)
  END Grow;

  (** Appends count bytes of any variable, from its byte number from. *)
  PROCEDURE (b: Builder) AddBytes* (IN bytes: ARRAY OF SYSTEM.BYTE; from, count: INTEGER), NEW;
  BEGIN
    ASSERT((from >= 0) & (count >= 0) & (count <= LEN(bytes) - from), 20);
    IF count >= LEN(b.chars^) - b.len THEN Grow(b, count) END;
    SYSTEM.MOVE(SYSTEM.ADR(bytes) + from, SYSTEM.ADR(b.chars^) + b.len, count);
    INC(b.len, count); b.chars[b.len] := 0X
  END AddBytes;

  (** Appends the lowest eight bits of byte. *)
  PROCEDURE (b: Builder) AddByte* (byte: INTEGER), NEW;
  BEGIN
    IF b.len + 1 = LEN(b.chars^) THEN Grow(b, 1) END;
    b.chars[b.len] := SHORT(CHR(byte MOD 100H)); INC(b.len); b.chars[b.len] := 0X
  END AddByte;

  (** Appends s. *)
  PROCEDURE (b: Builder) Add* (IN s: Chars), NEW;
  BEGIN b.AddBytes(s, 0, Length(s))
  END Add;

  (** Appends the character with that code; the replacement if Unicode has none. *)
  PROCEDURE (b: Builder) AddChar* (code: INTEGER), NEW;
    VAR more: INTEGER;
  BEGIN
    IF (code < 0) OR (code > 10FFFFH) OR (code DIV 800H = 1BH) THEN code := replacement END;
    IF code < 80H THEN b.AddByte(code)
    ELSE
      IF code < 800H THEN more := 1 ELSIF code < 10000H THEN more := 2 ELSE more := 3 END;
      b.AddByte(ASH(-80H, -more) + ASH(code, -6 * more));
      WHILE more > 0 DO DEC(more); b.AddByte(80H + ASH(code, -6 * more) MOD 40H) END
    END
  END AddChar;

  (** Appends x in decimal. *)
  PROCEDURE (b: Builder) AddInt* (x: LONGINT), NEW;
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Int(n, x, 10); b.AddBytes(n.text, 0, n.len)
  END AddInt;

  (** Appends x with as few digits as identify it, as in 2.5 or 1.0E+20. *)
  PROCEDURE (b: Builder) AddReal* (x: REAL), NEW;
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Shortest(n, x, 64); b.AddBytes(n.text, 0, n.len)
  END AddReal;

  (** Appends x with that many places after the point. *)
  PROCEDURE (b: Builder) AddFixed* (x: REAL; places: INTEGER), NEW;
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Fixed(n, x, places); b.AddBytes(n.text, 0, n.len)
  END AddFixed;

  (** Keeps only the first len bytes. *)
  PROCEDURE (b: Builder) Cut* (len: INTEGER), NEW;
  BEGIN b.len := MAX(0, MIN(len, b.len)); b.chars[b.len] := 0X
  END Cut;

  (** A copy of what b holds. *)
  PROCEDURE (b: Builder) ToString* (): String, NEW;
  BEGIN RETURN FromBytes(b.chars, 0, b.len)
  END ToString;

  (** The first position from start on where pattern occurs in s, or -1. *)
  PROCEDURE Find* (IN s, pattern: Chars; start: INTEGER): INTEGER;
  BEGIN RETURN PuckStrings.Find(pattern, s, start)
  END Find;

  PROCEDURE OccursAt (IN s, pattern: Chars; pos, count: INTEGER): BOOLEAN;
  BEGIN
    WHILE (count > 0) & (s[pos + count - 1] = pattern[count - 1]) DO DEC(count) END;
    RETURN count = 0
  END OccursAt;

  (** The last position where pattern occurs in s, or -1. *)
  PROCEDURE FindLast* (IN s, pattern: Chars): INTEGER;
    VAR pos, count: INTEGER;
  BEGIN
    count := Length(pattern); pos := Length(s) - count;
    WHILE (pos >= 0) & ~OccursAt(s, pattern, pos, count) DO DEC(pos) END;
    RETURN MAX(pos, -1)
  END FindLast;

  (** Tells whether s starts with prefix. *)
  PROCEDURE StartsWith* (IN s, prefix: Chars): BOOLEAN;
    VAR count: INTEGER;
  BEGIN count := Length(prefix); RETURN (count <= LEN(s)) & OccursAt(s, prefix, 0, count)
  END StartsWith;

  (** Tells whether s ends with suffix. *)
  PROCEDURE EndsWith* (IN s, suffix: Chars): BOOLEAN;
    VAR pos, count: INTEGER;
  BEGIN
    count := Length(suffix); pos := Length(s) - count;
    RETURN (pos >= 0) & OccursAt(s, suffix, pos, count)
  END EndsWith;

  (** s without the blanks, tabs, line ends and other control characters at its ends. *)
  PROCEDURE Trim* (IN s: Chars): String;
    VAR from, to: INTEGER;
  BEGIN
    from := 0; to := Length(s);
    WHILE (from < to) & (s[from] <= " ") DO INC(from) END;
    WHILE (from < to) & (s[to - 1] <= " ") DO DEC(to) END;
    RETURN FromBytes(s, from, to - from)
  END Trim;

  (** The parts of s around each separator, which must not be empty. There is at least one part. *)
  PROCEDURE Split* (IN s, separator: Chars): Strings;
    VAR parts: Strings; len, width, count, from, to, i: INTEGER;
  BEGIN
    len := Length(s); width := Length(separator); ASSERT(width > 0, 20);
    count := 0; from := 0;
    REPEAT
      INC(count); to := PuckChars.FindBytes(s, from, len, separator, width); from := to + width
    UNTIL to < 0;
    NEW(parts, count); from := 0;
    FOR i := 0 TO count - 2 DO
      to := PuckChars.FindBytes(s, from, len, separator, width);
      parts[i] := FromBytes(s, from, to - from); from := to + width
    END;
    parts[count - 1] := FromBytes(s, from, len - from);
    RETURN parts
  END Split;

  (** The parts of s between runs of what Trim removes. *)
  PROCEDURE Words* (IN s: Chars): Strings;
    VAR words: Strings; len, count, from, to, i: INTEGER;
  BEGIN
    len := Length(s); count := 0;
    FOR i := 0 TO len - 1 DO
      IF (s[i] > " ") & ((i = 0) OR (s[i - 1] <= " ")) THEN INC(count) END
    END;
    NEW(words, count); to := 0;
    FOR i := 0 TO count - 1 DO
      WHILE s[to] <= " " DO INC(to) END;
      from := to;
      WHILE (to < len) & (s[to] > " ") DO INC(to) END;
      words[i] := FromBytes(s, from, to - from)
    END;
    RETURN words
  END Words;

  (** The parts, with a separator between each two. *)
  PROCEDURE Join* (parts: Strings; IN separator: Chars): String;
    VAR b: Builder; i: INTEGER;
  BEGIN
    b := NewBuilder();
    FOR i := 0 TO LEN(parts^) - 1 DO
      IF i > 0 THEN b.Add(separator) END;
      b.Add(parts[i])
    END;
    RETURN b.ToString()
  END Join;

  (** a and then b. *)
  PROCEDURE Concat* (IN a, b: Chars): String;
    VAR both: Builder;
  BEGIN both := NewBuilder(); both.Add(a); both.Add(b); RETURN both.ToString()
  END Concat;

  (** s with new in the place of each old, which must not be empty. *)
  PROCEDURE Replace* (IN s, old, new: Chars): String;
  BEGIN RETURN Join(Split(s, old), new)
  END Replace;

  PROCEDURE Mapped (IN s: Chars; toUpper: BOOLEAN): String;
    VAR b: Builder; pos, from, code: INTEGER;
  BEGIN
    b := NewBuilder(); pos := 0;
    WHILE (pos < LEN(s)) & (s[pos] # 0X) DO
      from := pos; code := Decode(s, pos);
      IF (code < 0) OR (code > 0FFFFH) THEN b.AddBytes(s, from, pos - from)
      ELSIF toUpper THEN b.AddChar(PuckChars.Upper(code))
      ELSE b.AddChar(PuckChars.Lower(code))
      END
    END;
    RETURN b.ToString()
  END Mapped;

  (** s with a capital for each small letter that has one. *)
  PROCEDURE Upper* (IN s: Chars): String;
  BEGIN RETURN Mapped(s, TRUE)
  END Upper;

  (** s with a small letter for each capital that has one. *)
  PROCEDURE Lower* (IN s: Chars): String;
  BEGIN RETURN Mapped(s, FALSE)
  END Lower;

  (** x in decimal. *)
  PROCEDURE FromInt* (x: LONGINT): String;
    VAR b: Builder;
  BEGIN b := NewBuilder(); b.AddInt(x); RETURN b.ToString()
  END FromInt;

  (** x with as few digits as identify it. *)
  PROCEDURE FromReal* (x: REAL): String;
    VAR b: Builder;
  BEGIN b := NewBuilder(); b.AddReal(x); RETURN b.ToString()
  END FromReal;

  (** Tells whether s, apart from what Trim removes, is a decimal integer of at most 64 bits. If
      not, x is 0. *)
  PROCEDURE ToLong* (IN s: Chars; OUT x: LONGINT): BOOLEAN;
    VAR numeral: String; from, to: INTEGER; minus: BOOLEAN;
  BEGIN
    x := 0; numeral := Trim(s); from := 0;
    minus := PuckScanning.Minus(numeral, from); to := PuckScanning.Skip(numeral, from, 10);
    RETURN (to > from) & (numeral[to] = 0X)
      & (PuckScanning.Value(numeral, from, to, 10, 64, minus, x) = PuckScanning.ok)
  END ToLong;

  (** The same for 32 bits. *)
  PROCEDURE ToInt* (IN s: Chars; OUT x: INTEGER): BOOLEAN;
    VAR long: LONGINT;
  BEGIN
    IF ToLong(s, long) & (long = SHORT(long)) THEN x := SHORT(long); RETURN TRUE END;
    x := 0; RETURN FALSE
  END ToInt;

  (** The same for a finite real of 64 bits, such as 12, -.5 or 1.5e-3. *)
  PROCEDURE ToReal* (IN s: Chars; OUT x: REAL): BOOLEAN;
    VAR numeral: String; pos: INTEGER;
  BEGIN
    numeral := Trim(s); pos := 0;
    IF (PuckScanning.Real(numeral, pos, ".", 64, x) = PuckScanning.ok) & (numeral[pos] = 0X) THEN RETURN TRUE END;
    x := 0; RETURN FALSE
  END ToReal;

END Text.
