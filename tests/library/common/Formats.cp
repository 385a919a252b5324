MODULE Formats;
  (* JSON and CSV: seeded values come back as they were written, and errors have their place. *)
  IMPORT Csv, Errors, Json, Lists, Out, Random, Streams, Text;
  CONST lf = 0AX; cr = 0DX;
  VAR g: Random.Generator; b: Text.Builder; err: Errors.Error; v: Json.Value; r: Streams.Reader; i: INTEGER; x: REAL;

  PROCEDURE AnyString (withCr: BOOLEAN): Text.String;
    VAR s: Text.Builder; i: INTEGER;
  BEGIN
    s := Text.NewBuilder();
    FOR i := 1 TO g.Int(5) DO
      CASE g.Int(9) OF
        0: s.Add('"') | 1: s.Add(",") | 2: s.Add(";") | 3: s.Add(lf) | 4: s.Add("\") | 5: s.AddChar(80H + g.Int(20000H))
      | 6: IF withCr THEN s.AddChar(1 + g.Int(31)) END
      ELSE s.AddChar(32 + g.Int(95))
      END
    END;
    RETURN s.ToString()
  END AnyString;

  PROCEDURE AnyValue (depth: INTEGER): Json.Value;
    VAR v: Json.Value; i: INTEGER;
  BEGIN
    CASE g.Int(5 + 2 * MIN(depth, 1)) OF
      0: v := Json.NewNull()
    | 1: v := Json.NewBoolean(g.Int(2) = 0)
    | 2: v := Json.NewInt(g.Long())
    | 3: x := (g.Real() - 0.5) * ASH(LONG(1), g.Int(62)) / ASH(LONG(1), g.Int(62)); v := Json.NewReal(x)
    | 4: v := Json.NewString(AnyString(TRUE))
    | 5: v := Json.NewArray(); FOR i := 1 TO g.Int(4) DO v.Add(AnyValue(depth - 1)) END
    | 6: v := Json.NewObject(); FOR i := 1 TO g.Int(4) DO v.Put(AnyString(TRUE), AnyValue(depth - 1)) END
    END;
    RETURN v
  END AnyValue;

  PROCEDURE Same (a, b: Json.Value): BOOLEAN;
  BEGIN
    RETURN (a = NIL) & (b = NIL) OR (a # NIL) & (b # NIL) & (a.kind = b.kind) & (a.len = b.len) & (a.isTrue = b.isTrue)
      & ((a.text = NIL) OR (a.text^ = b.text^)) & ((a.name = NIL) OR (a.name^ = b.name^))
      & Same(a.first, b.first) & Same(a.next, b.next)
  END Same;

  PROCEDURE CheckJson;
    VAR back: Json.Value; y: REAL;
  BEGIN
    v := AnyValue(3); b.Cut(0); Json.Write(Streams.ToBuilder(b), v, g.Int(3)); back := Json.Parse(b.chars, err);
    ASSERT((err = NIL) & Same(v, back));
    IF Json.Is(v, Json.number) & (Text.Find(v.text, ".", 0) >= 0) THEN ASSERT(Json.ToReal(back, y) & (x = y)) END
  END CheckJson;

  PROCEDURE CheckCsv (separator: SHORTCHAR);
    VAR w: Csv.Writer; r: Csv.Reader; fields: Lists.List; rows, columns, i: INTEGER;
  BEGIN
    b.Cut(0); w := Csv.NewWriter(Streams.ToBuilder(b), separator); fields := Lists.New();
    rows := g.Int(4); columns := 1 + g.Int(3);
    FOR i := 1 TO rows * columns DO
      fields.AddString(AnyString(FALSE)); w.Field(fields.String(i - 1));
      IF i MOD columns = 0 THEN w.EndRow END
    END;
    r := Csv.NewReader(Streams.FromString(b.chars), Csv.guess);
    FOR i := 0 TO fields.len - 1 DO
      IF i MOD columns = 0 THEN ASSERT(r.Next() & (r.len = columns)) END;
      ASSERT(r.Field(i MOD columns)^ = fields.String(i)^)
    END;
    ASSERT(~r.Next() & (r.error = NIL))
  END CheckCsv;

  PROCEDURE ShowJson (IN s: Text.Chars);
  BEGIN
    v := Json.Parse(s, err);
    IF v = NIL THEN Out.String(err.message) ELSE Json.Write(Streams.Output(), v, 0) END;
    Out.Ln
  END ShowJson;

  PROCEDURE ShowCsv (IN s: Text.Chars);
    VAR r: Csv.Reader; i: INTEGER;
  BEGIN
    r := Csv.NewReader(Streams.FromString(s), Csv.guess);
    WHILE r.Next() DO
      Out.Int(r.line, 0);
      FOR i := 0 TO r.len - 1 DO Out.String("[" + Text.Replace(r.Field(i), lf, "/") + "]") END
    END;
    IF r.error # NIL THEN Out.String(" " + r.error.message) END;
    Out.Ln
  END ShowCsv;

BEGIN
  g := Random.New(7); b := Text.NewBuilder();
  FOR i := 1 TO 150 DO CheckJson; CheckCsv(","); CheckCsv(";"); CheckCsv(9X) END;
  ShowJson(' {"a" : [1.0e+2, -0, "\u00e9\ud83d\ude00\ud83d\u0041\u0000\/"], "": {}} ');
  ShowJson(""); ShowJson("[1,]"); ShowJson('{"é":1,' + cr + lf + ' "é" 2}'); ShowJson("[01]"); ShowJson("[1.]");
  ShowJson('"a' + lf + '"'); ShowJson('"\x"'); ShowJson('"\u12"'); ShowJson("{a:1}"); ShowJson("nul"); ShowJson("1 2");
  b.Cut(0); b.Add('"a'); b.AddByte(0E9H); b.Add('"'); ShowJson(b.chars);
  b.Cut(0); FOR i := 1 TO Json.maxDepth + 1 DO b.Add("[") END;
  IF SIZE(Text.String) = 8 THEN (* a board's stack is too small *)
    ASSERT(Json.Parse(b.chars, err) = NIL); ASSERT(Text.Find(err.message, "nested", 0) > 0); ASSERT(err.column = 513)
  END;
  v := Json.Parse('{"a":1,"b":2,"a":3}', err); ASSERT(Json.ToInt(v.Get("a"), i) & (i = 3)); ASSERT(v.Get("ab") = NIL);
  v.Put("a", v.Get("b")); v.Put("c", Json.NewReal(INF)); Json.Write(Streams.Output(), v, 1); Out.Ln;
  r := Streams.FromString("1" + lf + " " + lf + "x" + lf + "2");
  REPEAT
    v := Json.ReadLine(r, err);
    IF v # NIL THEN Out.String(v.text + " ") ELSIF err # NIL THEN Out.String(err.message + " ") END
  UNTIL (v = NIL) & (err = NIL);
  Out.String("end"); Out.Ln;

  ShowCsv(0FEFFX + 'Name;Price' + cr + lf + '"Žižek; ""S""";1,5' + cr + lf + cr + lf + '"two' + cr + lf + 'lines";' + cr + lf);
  ShowCsv("1,5;2,5"); ShowCsv("Title" + lf + "a" + 9X + "b,c"); ShowCsv("sep=|" + lf + "a,b|c"); ShowCsv('a,"b;c",5" disk');
  ShowCsv('a,b' + lf + 'é,"c' + lf + "d"); ShowCsv('"a"b,c')
END Formats.
