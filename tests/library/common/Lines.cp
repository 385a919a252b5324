MODULE Lines;
  (* Lines are the same however the bytes arrive, with any mark and any line end. *)
  IMPORT Errors, Out, Streams, Text;
  TYPE Trickle = POINTER TO RECORD (Streams.Device) from: Streams.Reader; step: INTEGER; stalls: BOOLEAN END;
  VAR b, line: Text.Builder; r: Streams.Reader; w: Streams.Writer; err: Errors.Error; i: INTEGER; pair: ARRAY 2 OF INTEGER;

  PROCEDURE (d: Trickle) Read (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER;
  BEGIN
    d.stalls := ~d.stalls;
    IF d.stalls THEN err := Errors.New(Errors.timedOut, "later"); RETURN 0 END;
    RETURN d.from.ReadBytes(bytes, from, MIN(count, d.step))
  END Read;

  PROCEDURE Show (IN hex: Text.Chars);
    VAR bytes, all, first: Text.Builder; d: Trickle; step, i: INTEGER;
  BEGIN
    bytes := Text.NewBuilder();
    FOR i := 0 TO Text.Length(hex) - 2 BY 2 DO
      bytes.AddByte(16 * Text.Find("0123456789ABCDEF", Text.Slice(hex, i, i + 1), 0)
        + Text.Find("0123456789ABCDEF", Text.Slice(hex, i + 1, i + 2), 0))
    END;
    FOR step := 1 TO bytes.len + 1 DO
      NEW(d); d.from := Streams.FromBytes(bytes.chars^, 0, bytes.len); d.step := step;
      r := Streams.NewReader(d, "", NIL); all := Text.NewBuilder();
      REPEAT
        r.ClearError;
        WHILE r.ReadLine(line) DO all.Add("[" + line.chars + "]") END
      UNTIL r.error = NIL;
      IF step = 1 THEN first := all ELSE ASSERT(all.chars^ = first.chars^) END
    END;
    Out.String(first.chars); Out.Int(r.line, 2); Out.Ln
  END Show;

BEGIN
  line := Text.NewBuilder();
  Show(""); Show("61"); Show("EFBBBF"); Show("0AEFBBBF"); Show("EFBBBF610D0A620D630A0D0A0D0D64"); Show("EFBB800A");
  Show("FFFE61000D000A003DD800DE0A003DD86200"); Show("FEFF017D000D0062");
  b := Text.NewBuilder(); w := Streams.ToBuilder(b);
  FOR i := 1 TO 1500 DO w.Char(20ACH) END;
  w.Ln; w.Fixed(0.5, 2); w.Ln; pair[0] := 7; pair[1] := -1; w.Bytes(pair, 0, 8); w.Close(err); ASSERT(err = NIL);
  w.String("lost"); ASSERT(w.error.kind = Errors.closed);
  r := Streams.FromBytes(b.chars^, 0, b.len);
  ASSERT(r.ReadLine(line) & (line.len = 4500)); ASSERT(r.ReadLine(line) & (line.chars = "0.50"));
  ASSERT(r.ReadBytes(pair, 4, 4) = 4); ASSERT(pair[1] = 7); ASSERT(r.ReadBytes(pair, 0, 8) = 4); ASSERT(r.ReadByte() = -1);
  r.Close; ASSERT(~r.ReadLine(line) & (r.error.kind = Errors.closed))
END Lines.
