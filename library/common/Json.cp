MODULE Json;
  (** JSON as RFC 8259 defines it, read into a tree of values and written from one. *)
  IMPORT Errors, Streams, Text;

  CONST
    (** Kinds of value. *)
    null* = 0; boolean* = 1; number* = 2; string* = 3; array* = 4; object* = 5;
    (** The deepest nesting of arrays and objects. *)
    maxDepth* = 512;
    quote = 22X; tab = 9X; lf = 0AX; cr = 0DX;
    tooDeep = "arrays and objects are nested more than 512 deep";

  TYPE
    (** text is a string's characters or a number's numeral, and isTrue a boolean's value. An array
        or an object holds len values: first, first.next, and so on. Those of an object have a name. *)
    Value* = POINTER TO LIMITED RECORD
      kind-, len-: INTEGER;
      isTrue-: BOOLEAN;
      isHeld: BOOLEAN;
      text-, name-: Text.String;
      first-, next-: Value;
      last: Value
    END;

    Parser = RECORD
      s: Text.String; (* 0X follows the text, and ends every loop over it *)
      pos, limit: INTEGER;
      problem: Text.String
    END;

  VAR line: Text.Builder;

  PROCEDURE New (kind: INTEGER; text: Text.String): Value;
    VAR v: Value;
  BEGIN
    NEW(v); v.kind := kind; v.text := text; RETURN v
  END New;

  (** null. *)
  PROCEDURE NewNull* (): Value;
  BEGIN RETURN New(null, NIL)
  END NewNull;

  (** true or false. *)
  PROCEDURE NewBoolean* (x: BOOLEAN): Value;
    VAR v: Value;
  BEGIN v := New(boolean, NIL); v.isTrue := x; RETURN v
  END NewBoolean;

  (** A whole number. *)
  PROCEDURE NewInt* (x: LONGINT): Value;
  BEGIN RETURN New(number, Text.FromInt(x))
  END NewInt;

  (** A number; null for an infinity or a NaN, which JSON lacks. *)
  PROCEDURE NewReal* (x: REAL): Value;
  BEGIN
    IF ABS(x) <= MAX(REAL) THEN RETURN New(number, Text.FromReal(x)) ELSE RETURN NewNull() END
  END NewReal;

  (** A string. *)
  PROCEDURE NewString* (IN s: Text.Chars): Value;
  BEGIN RETURN New(string, Text.New(s))
  END NewString;

  (** An empty array. *)
  PROCEDURE NewArray* (): Value;
  BEGIN RETURN New(array, NIL)
  END NewArray;

  (** An empty object. *)
  PROCEDURE NewObject* (): Value;
  BEGIN RETURN New(object, NIL)
  END NewObject;

  (** Tells whether v is of that kind. It may be NIL. *)
  PROCEDURE Is* (v: Value; kind: INTEGER): BOOLEAN;
  BEGIN RETURN (v # NIL) & (v.kind = kind)
  END Is;

  (* A value can be in one list only, so a second holder gets a copy. *)
  PROCEDURE Append (v, item: Value; name: Text.String);
    VAR copy, inner: Value;
  BEGIN
    IF item.isHeld OR (item = v) THEN
      copy := New(item.kind, item.text); copy.isTrue := item.isTrue; inner := item.first;
      WHILE inner # NIL DO Append(copy, inner, inner.name); inner := inner.next END;
      item := copy
    END;
    IF v.last = NIL THEN v.first := item ELSE v.last.next := item END;
    v.last := item; item.name := name; item.isHeld := TRUE; INC(v.len)
  END Append;

  (** Appends to an array. An item that is in an array or an object already is copied. *)
  PROCEDURE (v: Value) Add* (item: Value), NEW;
  BEGIN ASSERT(v.kind = array, 20); Append(v, item, NIL)
  END Add;

  PROCEDURE IsNamed (v: Value; IN name: Text.Chars; len: INTEGER): BOOLEAN;
  BEGIN RETURN (LEN(v.name^) = len + 1) & Text.StartsWith(v.name, name)
  END IsNamed;

  (** The last member of an object that has this name. NIL if there is none, or v is no object. *)
  PROCEDURE (v: Value) Get* (IN name: Text.Chars): Value, NEW;
    VAR member, found: Value; len: INTEGER;
  BEGIN
    found := NIL;
    IF v.kind = object THEN
      member := v.first; len := Text.Length(name);
      WHILE member # NIL DO
        IF IsNamed(member, name, len) THEN found := member END;
        member := member.next
      END
    END;
    RETURN found
  END Get;

  (** Removes the members of an object that have this name. *)
  PROCEDURE (v: Value) Remove* (IN name: Text.Chars), NEW;
    VAR member: Value; len: INTEGER;
  BEGIN
    ASSERT(v.kind = object, 20);
    member := v.first; v.last := NIL; len := Text.Length(name);
    WHILE member # NIL DO
      IF ~IsNamed(member, name, len) THEN v.last := member
      ELSIF v.last = NIL THEN v.first := member.next; DEC(v.len)
      ELSE v.last.next := member.next; DEC(v.len)
      END;
      member := member.next
    END
  END Remove;

  (** Makes item the last member of an object, and the only one of this name. It copies as Add does. *)
  PROCEDURE (v: Value) Put* (IN name: Text.Chars; item: Value), NEW;
  BEGIN v.Remove(name); Append(v, item, Text.New(name))
  END Put;

  (** Tells whether v is a number that is written as an integer and fits 64 bits. It may be NIL. *)
  PROCEDURE ToLong* (v: Value; OUT x: LONGINT): BOOLEAN;
  BEGIN x := 0; RETURN Is(v, number) & Text.ToLong(v.text, x)
  END ToLong;

  (** The same for 32 bits. *)
  PROCEDURE ToInt* (v: Value; OUT x: INTEGER): BOOLEAN;
  BEGIN x := 0; RETURN Is(v, number) & Text.ToInt(v.text, x)
  END ToInt;

  (** The same for any number in the range of a real of 64 bits. *)
  PROCEDURE ToReal* (v: Value; OUT x: REAL): BOOLEAN;
  BEGIN x := 0; RETURN Is(v, number) & Text.ToReal(v.text, x)
  END ToReal;

  PROCEDURE Fail (VAR p: Parser; IN problem: Text.Chars);
  BEGIN
    IF p.problem = NIL THEN p.problem := Text.New(problem) END
  END Fail;

  (* Skips white space, and returns the next byte. *)
  PROCEDURE Next (VAR p: Parser): SHORTCHAR;
    VAR ch: SHORTCHAR;
  BEGIN
    ch := p.s[p.pos];
    WHILE (ch = " ") OR (ch = lf) OR (ch = tab) OR (ch = cr) DO INC(p.pos); ch := p.s[p.pos] END;
    RETURN ch
  END Next;

  PROCEDURE Takes (VAR p: Parser; ch: SHORTCHAR): BOOLEAN;
  BEGIN
    IF p.s[p.pos] # ch THEN RETURN FALSE END;
    INC(p.pos); RETURN TRUE
  END Takes;

  PROCEDURE Digits (VAR p: Parser);
  BEGIN
    IF (p.s[p.pos] < "0") OR (p.s[p.pos] > "9") THEN Fail(p, "expected a digit") END;
    WHILE (p.s[p.pos] >= "0") & (p.s[p.pos] <= "9") DO INC(p.pos) END
  END Digits;

  PROCEDURE Numeral (VAR p: Parser): Text.String;
    VAR from: INTEGER;
  BEGIN
    from := p.pos;
    IF p.s[p.pos] = "-" THEN INC(p.pos) END;
    IF ~Takes(p, "0") THEN Digits(p) END;
    IF (p.problem = NIL) & Takes(p, ".") THEN Digits(p) END;
    IF (p.problem = NIL) & (Takes(p, "e") OR Takes(p, "E")) THEN
      IF (p.s[p.pos] = "+") OR (p.s[p.pos] = "-") THEN INC(p.pos) END;
      Digits(p)
    END;
    RETURN Text.FromBytes(p.s, from, p.pos - from)
  END Numeral;

  PROCEDURE Unit (VAR p: Parser): INTEGER;
    VAR unit, i: INTEGER; ch: SHORTCHAR;
  BEGIN
    unit := 0;
    FOR i := 1 TO 4 DO
      ch := CAP(p.s[p.pos]);
      IF (ch >= "0") & (ch <= "9") THEN unit := unit * 16 + ORD(ch) - ORD("0"); INC(p.pos)
      ELSIF (ch >= "A") & (ch <= "F") THEN unit := unit * 16 + ORD(ch) - ORD("A") + 10; INC(p.pos)
      ELSE Fail(p, "expected four hexadecimal digits after \u")
      END
    END;
    RETURN unit
  END Unit;

  (* Half a surrogate pair becomes the replacement character. *)
  PROCEDURE Escape (VAR p: Parser; b: Text.Builder);
    VAR code, low, after: INTEGER;
  BEGIN
    code := ORD(p.s[p.pos]); INC(p.pos);
    CASE CHR(code) OF
      quote, "\", "/":
    | "b": code := 8
    | "t": code := 9
    | "n": code := 10
    | "f": code := 12
    | "r": code := 13
    | "u":
        code := Unit(p); after := p.pos;
        IF (code DIV 400H = 36H) & Takes(p, "\") & Takes(p, "u") THEN low := Unit(p) ELSE low := 0 END;
        IF low DIV 400H = 37H THEN code := 10000H + code MOD 400H * 400H + low MOD 400H
        ELSIF p.problem = NIL THEN p.pos := after
        END
    ELSE DEC(p.pos); Fail(p, 'expected one of " \ / b f n r t u after \')
    END;
    b.AddChar(code)
  END Escape;

  PROCEDURE String (VAR p: Parser): Text.String;
    VAR b: Text.Builder; s: Text.String; from, pos: INTEGER; ch: SHORTCHAR;
  BEGIN
    b := NIL; s := p.s; from := p.pos + 1; pos := from;
    LOOP
      ch := s[pos];
      WHILE (ch >= " ") & (ch < 80X) & (ch # quote) & (ch # "\") DO INC(pos); ch := s[pos] END;
      p.pos := pos;
      IF ch = quote THEN EXIT
      ELSIF ch = "\" THEN
        IF b = NIL THEN b := Text.NewBuilder() END;
        b.AddBytes(s^, from, pos - from); INC(p.pos); Escape(p, b); from := p.pos
      ELSIF (pos = p.limit) OR (ch = lf) OR (ch = cr) THEN Fail(p, "the string has no closing quote")
      ELSIF ch < " " THEN Fail(p, "a control character in a string must be escaped")
      ELSIF Text.Decode(s, p.pos) < 0 THEN p.pos := pos; Fail(p, "the text is not UTF-8")
      END;
      IF p.problem # NIL THEN RETURN NIL END;
      pos := p.pos
    END;
    INC(p.pos);
    IF b = NIL THEN RETURN Text.FromBytes(s, from, pos - from) END;
    b.AddBytes(s^, from, pos - from); RETURN b.ToString()
  END String;

  PROCEDURE IsWord (VAR p: Parser; IN word: Text.Chars): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (word[i] # 0X) & (p.s[p.pos + i] = word[i]) DO INC(i) END;
    IF word[i] = 0X THEN INC(p.pos, i) END;
    RETURN word[i] = 0X
  END IsWord;

  PROCEDURE MemberName (VAR p: Parser): Text.String;
    VAR name: Text.String;
  BEGIN
    IF Next(p) # quote THEN Fail(p, "expected a name in double quotes"); RETURN NIL END;
    name := String(p);
    IF (p.problem = NIL) & ((Next(p) # ":") OR ~Takes(p, ":")) THEN Fail(p, "expected a colon") END;
    RETURN name
  END MemberName;

  PROCEDURE^ AnyValue (VAR p: Parser; depth: INTEGER): Value;

  PROCEDURE Container (VAR p: Parser; kind: INTEGER; closer: SHORTCHAR; depth: INTEGER): Value;
    VAR v: Value; name: Text.String;
  BEGIN
    v := New(kind, NIL); name := NIL;
    IF depth > maxDepth THEN Fail(p, tooDeep); RETURN v END;
    INC(p.pos);
    IF Next(p) # closer THEN
      REPEAT
        IF kind = object THEN name := MemberName(p) END;
        IF p.problem = NIL THEN Append(v, AnyValue(p, depth), name) END
      UNTIL (p.problem # NIL) OR (Next(p) = closer) OR ~Takes(p, ",")
    END;
    IF (p.problem = NIL) & ~Takes(p, closer) THEN
      IF kind = object THEN Fail(p, "expected a comma or }") ELSE Fail(p, "expected a comma or ]") END
    END;
    RETURN v
  END Container;

  PROCEDURE AnyValue (VAR p: Parser; depth: INTEGER): Value;
  BEGIN
    CASE Next(p) OF
      "{": RETURN Container(p, object, "}", depth + 1)
    | "[": RETURN Container(p, array, "]", depth + 1)
    | quote: RETURN New(string, String(p))
    | "-", "0".."9": RETURN New(number, Numeral(p))
    ELSE
      IF IsWord(p, "true") THEN RETURN NewBoolean(TRUE)
      ELSIF IsWord(p, "false") THEN RETURN NewBoolean(FALSE)
      ELSIF ~IsWord(p, "null") THEN Fail(p, "expected a value")
      END;
      RETURN NewNull()
    END
  END AnyValue;

  PROCEDURE ErrorOf (IN p: Parser; IN source: Text.Chars; line: INTEGER): Errors.Error;
    VAR i, start: INTEGER;
  BEGIN
    start := 0;
    FOR i := 0 TO p.pos - 1 DO
      IF (p.s[i] = lf) OR (p.s[i] = cr) & (p.s[i + 1] # lf) THEN INC(line); start := i + 1 END
    END;
    RETURN Errors.At(source, line, Text.Count(Text.FromBytes(p.s, start, p.pos - start)) + 1, p.problem)
  END ErrorOf;

  PROCEDURE Document (b: Text.Builder; IN source: Text.Chars; firstLine: INTEGER; OUT err: Errors.Error): Value;
    VAR p: Parser; v: Value;
  BEGIN
    p.s := b.chars; p.pos := 0; p.limit := b.len; v := AnyValue(p, 0);
    IF (p.problem = NIL) & ((Next(p) # 0X) OR (p.pos < p.limit)) THEN Fail(p, "expected nothing after the value") END;
    IF p.problem = NIL THEN RETURN v END;
    err := ErrorOf(p, source, firstLine); RETURN NIL
  END Document;

  (** The value that s holds, or NIL and an error. *)
  PROCEDURE Parse* (IN s: Text.Chars; OUT err: Errors.Error): Value;
    VAR b: Text.Builder;
  BEGIN b := Text.NewBuilder(); b.Add(s); RETURN Document(b, "", 1, err)
  END Parse;

  (** The value that the rest of r holds, or NIL and an error. *)
  PROCEDURE Read* (r: Streams.Reader; OUT err: Errors.Error): Value;
    VAR b: Text.Builder;
  BEGIN
    b := Text.NewBuilder(); r.ReadText(b); err := r.error;
    IF err # NIL THEN RETURN NIL ELSE RETURN Document(b, r.name, r.line + 1, err) END
  END Read;

  PROCEDURE IsBlank (b: Text.Builder): BOOLEAN;
    VAR p: Parser;
  BEGIN p.s := b.chars; p.pos := 0; RETURN (Next(p) = 0X) & (p.pos = b.len)
  END IsBlank;

  (** For JSON Lines: the value on the next line that is not blank. NIL at the end, and with an
      error. After a syntax error the next call goes on with the next line. *)
  PROCEDURE ReadLine* (r: Streams.Reader; OUT err: Errors.Error): Value;
  BEGIN
    IF line = NIL THEN line := Text.NewBuilder() END;
    WHILE r.ReadLine(line) DO
      IF ~IsBlank(line) THEN RETURN Document(line, r.name, r.line, err) END
    END;
    err := r.error; RETURN NIL
  END ReadLine;

  PROCEDURE WriteString (w: Streams.Writer; s: Text.String);
    VAR pos, from, at, code: INTEGER;
  BEGIN
    w.Byte(ORD(quote)); pos := 0; from := 0;
    WHILE pos < LEN(s^) - 1 DO
      at := pos; code := Text.Decode(s, pos);
      IF (code < ORD(" ")) OR (code = ORD(quote)) OR (code = ORD("\")) THEN
        w.Bytes(s^, from, at - from); from := pos;
        IF code < 0 THEN w.Char(Text.replacement)
        ELSIF code >= ORD(" ") THEN w.String("\"); w.Byte(code)
        ELSIF code = ORD(lf) THEN w.String("\n")
        ELSIF code = ORD(cr) THEN w.String("\r")
        ELSIF code = ORD(tab) THEN w.String("\t")
        ELSE
          w.String("\u00"); w.Int(code DIV 16);
          IF code MOD 16 < 10 THEN w.Int(code MOD 16) ELSE w.Byte(ORD("a") - 10 + code MOD 16) END
        END
      END
    END;
    w.Bytes(s^, from, pos - from); w.Byte(ORD(quote))
  END WriteString;

  PROCEDURE Break (w: Streams.Writer; indent, depth: INTEGER);
    VAR i: INTEGER;
  BEGIN
    IF indent > 0 THEN
      w.Ln;
      FOR i := 1 TO indent * depth DO w.Byte(ORD(" ")) END
    END
  END Break;

  PROCEDURE WriteValue (w: Streams.Writer; v: Value; indent, depth: INTEGER);
    VAR item: Value;
  BEGIN
    CASE v.kind OF
      null: w.String("null")
    | boolean: IF v.isTrue THEN w.String("true") ELSE w.String("false") END
    | number: w.String(v.text)
    | string: WriteString(w, v.text)
    ELSE
      IF depth = maxDepth THEN w.Fail(Errors.New(Errors.syntax, tooDeep)) END;
      IF v.kind = object THEN w.String("{") ELSE w.String("[") END;
      item := v.first;
      WHILE (item # NIL) & (w.error = NIL) DO
        Break(w, indent, depth + 1);
        IF v.kind = object THEN
          WriteString(w, item.name);
          IF indent > 0 THEN w.String(": ") ELSE w.String(":") END
        END;
        WriteValue(w, item, indent, depth + 1); item := item.next;
        IF item # NIL THEN w.String(",") ELSE Break(w, indent, depth) END
      END;
      IF v.kind = object THEN w.String("}") ELSE w.String("]") END
    END
  END WriteValue;

  (** Writes v without a final line end: on one line if indent is 0, or else with a line for each
      value and that many blanks for each level. Too deep a nesting is a failure of w. *)
  PROCEDURE Write* (w: Streams.Writer; v: Value; indent: INTEGER);
  BEGIN WriteValue(w, v, indent, 0)
  END Write;

END Json.
