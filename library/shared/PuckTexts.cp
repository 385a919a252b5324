MODULE PuckTexts;
  (** Texts in memory, with readers and a scanner. Lines end with CR here, and with LF outside.
      A position outside a text counts as the nearer end of it. *)
  IMPORT SYSTEM, PuckArguments, PuckChars, PuckDisk, PuckFiles, PuckNumerals, PuckOutput, PuckRuntime,
    PuckScanning, PuckStrings;

  CONST
    (** The classes of a symbol. *)
    invalid* = 0; name* = 1; string* = 2; int* = 3; real* = 4; longReal* = 5; char* = 6;
    (** The length of the array that holds a name or a string. *)
    symbolRoom* = 256;
    tab = 9X; lf = 0AX; cr = 0DX; quote = 22X;
    notFound = 2;

  TYPE
    (** A sequence of len characters. A new one is empty. *)
    Text* = POINTER TO TextDesc;
    (** What a Text points to. *)
    TextDesc* = EXTENSIBLE RECORD
      len-: INTEGER;
      gap, room: INTEGER; (* of the room places in chars, those not in use lie together at gap *)
      chars: PuckStrings.String (* one more place is for the scanner's 0X *)
    END;

    (** A position in a text. eot is set by reading past the end. *)
    Reader* = EXTENSIBLE RECORD
      eot*: BOOLEAN;
      text: Text;
      pos: INTEGER
    END;

    (** What Scan found, and how many line ends it skipped before that. *)
    Symbol* = RECORD
      class-, lines-, len-: INTEGER;
      i-: LONGINT;
      x-: REAL;
      c-: SHORTCHAR;
      s-: ARRAY symbolRoom OF SHORTCHAR
    END;

  (** The position in t that is nearest to pos. *)
  PROCEDURE Within* (t: Text; pos: LONGINT): INTEGER;
  BEGIN RETURN SHORT(MAX(0, MIN(pos, t.len)))
  END Within;

  PROCEDURE Adr (t: Text; index: INTEGER): SYSTEM.ADDRESS;
  BEGIN RETURN SYSTEM.ADR(t.chars[index])
  END Adr;

  (* Moves the gap to pos, and widens it to count places or more. *)
  PROCEDURE OpenGap (t: Text; pos, count: INTEGER);
    VAR old: PuckStrings.String; room, tail, width: INTEGER;
  BEGIN
    IF (t.chars = NIL) OR (count > t.room - t.len) THEN
      ASSERT(count < MAX(INTEGER) - t.len, 80);
      room := SHORT(MIN(LONG(t.len) * 2 + count + 64, MAX(INTEGER) - 1));
      old := t.chars; NEW(t.chars, room + 1); tail := t.len - t.gap;
      IF old # NIL THEN
        SYSTEM.MOVE(SYSTEM.ADR(old^), Adr(t, 0), t.gap);
        SYSTEM.MOVE(SYSTEM.ADR(old[t.room - tail]), Adr(t, room - tail), tail)
      END;
      t.room := room
    END;
    width := t.room - t.len;
    IF pos < t.gap THEN SYSTEM.MOVE(Adr(t, pos), Adr(t, pos + width), t.gap - pos)
    ELSIF pos > t.gap THEN SYSTEM.MOVE(Adr(t, t.gap + width), Adr(t, t.gap), pos - t.gap)
    END;
    t.gap := pos
  END OpenGap;

  PROCEDURE Put (t: Text; pos: INTEGER; from: SYSTEM.ADDRESS; count: INTEGER);
  BEGIN
    OpenGap(t, pos, count); SYSTEM.MOVE(from, Adr(t, pos), count); INC(t.gap, count); INC(t.len, count)
  END Put;

  (** Inserts the characters beg..end-1 of another text at pos in t. *)
  PROCEDURE Insert* (t: Text; pos: LONGINT; source: Text; beg, end: LONGINT);
    VAR first, count: INTEGER;
  BEGIN
    ASSERT(source # t, 20);
    first := Within(source, beg); count := Within(source, end) - first;
    IF count > 0 THEN
      OpenGap(source, MAX(source.gap, first + count), 0);
      Put(t, Within(t, pos), Adr(source, first), count)
    END
  END Insert;

  (** Removes the characters beg..end-1. *)
  PROCEDURE Delete* (t: Text; beg, end: LONGINT);
    VAR first, last: INTEGER;
  BEGIN
    first := Within(t, beg); last := Within(t, end);
    IF first < last THEN OpenGap(t, last, 0); t.gap := first; DEC(t.len, last - first) END
  END Delete;

  (** Makes t empty. *)
  PROCEDURE Clear* (t: Text);
  BEGIN t.len := 0; t.gap := 0
  END Clear;

  (** Appends ch. *)
  PROCEDURE Write* (t: Text; ch: SHORTCHAR);
  BEGIN
    IF (t.gap # t.len) OR (t.len = t.room) THEN OpenGap(t, t.len, 1) END;
    t.chars[t.len] := ch; INC(t.len); t.gap := t.len
  END Write;

  (** Appends s. *)
  PROCEDURE WriteString* (t: Text; IN s: ARRAY OF SHORTCHAR);
  BEGIN Put(t, t.len, SYSTEM.ADR(s), PuckStrings.Length(s))
  END WriteString;

  (** Appends a numeral, after as many blanks as fill the width. *)
  PROCEDURE WriteField* (t: Text; IN n: PuckNumerals.Numeral; width: LONGINT);
  BEGIN
    WHILE width > n.len DO Write(t, " "); DEC(width) END;
    Put(t, t.len, SYSTEM.ADR(n.text), n.len)
  END WriteField;

  (** Appends a blank, and x in exponential form with as many digits as fit in the width: at least 2,
      and no more than a real of so many bits can need. *)
  PROCEDURE WriteReal* (t: Text; x: REAL; bits: INTEGER; width: LONGINT; letter: SHORTCHAR; exponentDigits: INTEGER);
    CONST others = 5; (* the blank, two signs, the point and the letter *)
    VAR n, shorter: PuckNumerals.Numeral; digits: LONGINT;
  BEGIN
    digits := MAX(width, others + exponentDigits + 2) - others - exponentDigits;
    IF bits = 32 THEN digits := MIN(digits, 9) ELSE digits := MIN(digits, 17) END;
    PuckNumerals.Scientific(n, x, SHORT(digits), letter, exponentDigits);
    IF (n.len >= width) & (digits > 2) THEN (* the exponent has a digit more *)
      PuckNumerals.Scientific(shorter, x, SHORT(digits) - 1, letter, exponentDigits); n := shorter
    END;
    WriteField(t, n, MAX(width, n.len + 1))
  END WriteReal;

  (** Appends a blank, a date as in 31.12.99, a blank, and a time as in 23:59:59. *)
  PROCEDURE WriteMoment* (t: Text; year, month, day, hour, minute, second: LONGINT);
    PROCEDURE Part (before: SHORTCHAR; x: LONGINT);
    BEGIN
      Write(t, before); Write(t, SHORT(CHR(ORD("0") + x DIV 10 MOD 10))); Write(t, SHORT(CHR(ORD("0") + x MOD 10)))
    END Part;
  BEGIN
    Part(" ", day); Part(".", month); Part(".", year); Part(" ", hour); Part(":", minute); Part(":", second)
  END WriteMoment;

  (** Makes t the contents of a file, or empty if there is no file of that name. *)
  PROCEDURE Load* (t: Text; IN file: ARRAY OF SHORTCHAR);
    VAR r: PuckFiles.Rider; error: INTEGER; ch, last: SHORTCHAR;
  BEGIN
    Clear(t); PuckFiles.Set(r, PuckFiles.Old(file, error), 0);
    IF PuckDisk.Result(error) # notFound THEN PuckFiles.Insist(file, "read", error) END;
    IF (PuckFiles.Read(r) # 0EFX) OR (PuckFiles.Read(r) # 0BBX) OR (PuckFiles.Read(r) # 0BFX) THEN
      PuckFiles.Set(r, PuckFiles.Base(r), 0)
    END;
    last := 0X; ch := PuckFiles.Read(r);
    WHILE ~r.eof DO
      IF ch # lf THEN Write(t, ch) ELSIF last # cr THEN Write(t, cr) END;
      last := ch; ch := PuckFiles.Read(r)
    END
  END Load;

  (** Makes t the contents of a file, in one atomic step. *)
  PROCEDURE Store* (t: Text; IN file: ARRAY OF SHORTCHAR);
    VAR f: PuckFiles.File; r: PuckFiles.Rider; i, error: INTEGER;
  BEGIN
    f := PuckFiles.New(file, error); PuckFiles.Insist(file, "write", error);
    PuckFiles.Set(r, f, 0); OpenGap(t, t.len, 0);
    FOR i := 0 TO t.len - 1 DO
      IF t.chars[i] = cr THEN PuckFiles.Write(r, lf) ELSE PuckFiles.Write(r, t.chars[i]) END
    END;
    PuckFiles.Register(f)
  END Store;

  (** Moves all of t to standard output. *)
  PROCEDURE Print* (t: Text);
    VAR i: INTEGER;
  BEGIN
    OpenGap(t, t.len, 0); i := PuckChars.FindByte(t.chars^, 0, t.len, ORD(cr));
    WHILE i < t.len DO t.chars[i] := lf; i := PuckChars.FindByte(t.chars^, i + 1, t.len, ORD(cr)) END;
    PuckOutput.Field(t.chars^, t.len, 0); Clear(t)
  END Print;

  (** Appends the program's arguments, with a blank between them. *)
  PROCEDURE WriteArguments* (t: Text);
    VAR i: INTEGER;
  BEGIN
    IF PuckArguments.text # NIL THEN WriteString(t, PuckArguments.text)
    ELSE
      FOR i := 1 TO PuckRuntime.ArgumentCount() - 1 DO
        IF i > 1 THEN Write(t, " ") END;
        WriteString(t, PuckArguments.Get(i))
      END
    END
  END WriteArguments;

  (** Puts r at pos in t. *)
  PROCEDURE OpenReader* (VAR r: Reader; t: Text; pos: LONGINT);
  BEGIN r.text := t; r.pos := Within(t, pos); r.eot := FALSE
  END OpenReader;

  (** The position of the next character that r will read. *)
  PROCEDURE Pos* (IN r: Reader): INTEGER;
  BEGIN RETURN r.pos
  END Pos;

  (** Reads a character; 0X at the end. That counts as a step too, once, as scanners expect. *)
  PROCEDURE Read* (VAR r: Reader): SHORTCHAR;
    VAR t: Text; i: INTEGER;
  BEGIN
    t := r.text; i := r.pos;
    IF i >= t.len THEN r.pos := t.len + 1; r.eot := TRUE; RETURN 0X END;
    r.pos := i + 1;
    IF i >= t.gap THEN INC(i, t.room - t.len) END;
    RETURN t.chars[i]
  END Read;

  PROCEDURE IsLetter (ch: SHORTCHAR): BOOLEAN;
  BEGIN RETURN (ch >= "a") & (ch <= "z") OR (ch >= "A") & (ch <= "Z")
  END IsLetter;

  PROCEDURE Keep (VAR sym: Symbol; ch: SHORTCHAR);
  BEGIN
    IF sym.len < symbolRoom - 1 THEN sym.s[sym.len] := ch; INC(sym.len) ELSE sym.class := invalid END
  END Keep;

  (* Makes the characters from pos on lie together, with a 0X after them, and returns their index. *)
  PROCEDURE Rest (t: Text; pos: INTEGER): INTEGER;
  BEGIN
    IF t.gap = t.len THEN t.chars[t.len] := 0X; RETURN pos END;
    OpenGap(t, MIN(t.gap, pos), 0); RETURN pos + t.room - t.len
  END Rest;

  (* A numeral starts with the character that r has just read. *)
  PROCEDURE ScanNumber (VAR r: Reader; intBits, realBits: INTEGER; VAR sym: Symbol);
    VAR s: PuckStrings.String; start, end, res: INTEGER;
  BEGIN
    r.pos := Within(r.text, r.pos - 1); start := Rest(r.text, r.pos); end := start; s := r.text.chars;
    sym.class := int; res := PuckScanning.Int(s^, end, intBits, sym.i);
    IF (end > start) & (s[end] = ".") & (s[end - 1] # "H") THEN
      IF s[PuckScanning.Skip(s^, end + 1, 10)] = "D" THEN sym.class := longReal; realBits := 64 ELSE sym.class := real END;
      end := start; res := PuckScanning.Real(s^, end, ".", realBits, sym.x)
    END;
    INC(r.pos, end - start);
    IF res # PuckScanning.ok THEN sym.class := invalid END
  END ScanNumber;

  PROCEDURE Peek (VAR r: Reader): SHORTCHAR;
    VAR ahead: Reader;
  BEGIN OpenReader(ahead, r.text, r.pos); RETURN Read(ahead)
  END Peek;

  (** Skips blanks and reads a symbol. ch is the character last read, before and after. *)
  PROCEDURE Scan* (VAR r: Reader; VAR ch: SHORTCHAR; intBits, realBits: INTEGER; VAR sym: Symbol);
  BEGIN
    sym.lines := 0; sym.len := 0;
    WHILE (ch = " ") OR (ch = tab) OR (ch = cr) OR (ch = lf) DO
      IF (ch = cr) OR (ch = lf) THEN INC(sym.lines) END;
      ch := Read(r)
    END;
    IF IsLetter(ch) THEN
      sym.class := name;
      REPEAT Keep(sym, ch); ch := Read(r)
      UNTIL ~IsLetter(ch) & (PuckScanning.Digit(ch) >= 10) & (ch # ".") & (ch # "_")
    ELSIF ch = quote THEN
      sym.class := string; ch := Read(r);
      WHILE (ch # quote) & (ch >= " ") DO Keep(sym, ch); ch := Read(r) END;
      IF ch = quote THEN ch := Read(r) ELSE sym.class := invalid END
    ELSIF (PuckScanning.Digit(ch) < 10) OR (ch = "-") & (PuckScanning.Digit(Peek(r)) < 10) THEN
      ScanNumber(r, intBits, realBits, sym); ch := Read(r)
    ELSE sym.class := char; sym.c := ch; ch := Read(r)
    END;
    sym.s[sym.len] := 0X
  END Scan;

END PuckTexts.
