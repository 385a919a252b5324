MODULE Csv;
  (** Rows of fields, as RFC 4180 defines them and spreadsheets save them. *)
  IMPORT Errors, Lists, Streams, Text;

  CONST
    (** As the separator of a reader: take a tab, a semicolon or a comma, whichever the text uses. *)
    guess* = 0X;
    quote = 22X; tab = 9X; lf = 0AX; cr = 0DX;

  TYPE
    (** Holds one row, of len fields, which starts on that line of the source. *)
    Reader* = POINTER TO LIMITED RECORD
      error-: Errors.Error;
      len-, line-: INTEGER;
      separator-: SHORTCHAR;
      source: Streams.Reader;
      text, field: Text.Builder;
      pos: INTEGER;
      fields: Lists.List
    END;

    (** Takes fields and the ends of rows. Failures are those of its target. *)
    Writer* = POINTER TO LIMITED RECORD
      target: Streams.Writer;
      separator: SHORTCHAR;
      count: INTEGER;
      isBlank: BOOLEAN
    END;

  (** A reader that is before the first row. *)
  PROCEDURE NewReader* (source: Streams.Reader; separator: SHORTCHAR): Reader;
    VAR r: Reader;
  BEGIN
    NEW(r); r.source := source; r.separator := separator;
    r.text := Text.NewBuilder(); r.field := Text.NewBuilder(); r.fields := Lists.New();
    RETURN r
  END NewReader;

  (* Where numbers have a decimal comma, the separator is one of the others; so those win. *)
  PROCEDURE Guess (r: Reader);
    VAR i: INTEGER; ch: SHORTCHAR;
  BEGIN
    i := r.pos;
    WHILE (i < r.text.len) & ((r.separator = guess) OR (r.text.chars[i] # quote)) DO
      ch := r.text.chars[i]; INC(i);
      IF (ch = tab) OR (ch = ";") & (r.separator # tab) OR (ch = ",") & (r.separator = guess) THEN r.separator := ch END
    END
  END Guess;

  PROCEDURE Column (text: Text.String; pos: INTEGER): INTEGER;
  BEGIN RETURN Text.Count(Text.FromBytes(text, 0, pos)) + 1
  END Column;

  PROCEDURE TakeUpTo (r: Reader; stop: SHORTCHAR);
    VAR from: INTEGER;
  BEGIN
    from := r.pos;
    WHILE (r.pos < r.text.len) & (r.text.chars[r.pos] # stop) DO INC(r.pos) END;
    r.field.AddBytes(r.text.chars^, from, r.pos - from)
  END TakeUpTo;

  PROCEDURE QuotedField (r: Reader);
    VAR line, start, column: INTEGER;
  BEGIN
    line := r.source.line; start := r.pos; column := 0; INC(r.pos);
    LOOP
      TakeUpTo(r, quote);
      IF r.pos < r.text.len THEN
        INC(r.pos);
        IF r.text.chars[r.pos] # quote THEN EXIT END;
        r.field.AddByte(ORD(quote)); INC(r.pos)
      ELSE
        IF column = 0 THEN column := Column(r.text.chars, start) END;
        r.pos := 0; r.field.AddByte(ORD(lf));
        IF ~r.source.ReadLine(r.text) THEN
          r.error := r.source.error;
          IF r.error = NIL THEN r.error := Errors.At(r.source.name, line, column, "the field has no closing quote") END;
          RETURN
        END
      END
    END;
    IF r.separator = guess THEN Guess(r) END;
    IF (r.pos < r.text.len) & (r.text.chars[r.pos] # r.separator) THEN
      r.error := Errors.At(r.source.name, r.source.line, Column(r.text.chars, r.pos),
        "expected a separator after the closing quote; a quote inside a field is written twice")
    END
  END QuotedField;

  (* Excel reads a first line such as sep=; as the separator. *)
  PROCEDURE NamesSeparator (r: Reader): BOOLEAN;
  BEGIN
    IF (r.source.line > 1) OR (r.text.len # 5) OR ~Text.StartsWith(r.text.chars, "sep=") THEN RETURN FALSE END;
    IF r.separator = guess THEN r.separator := r.text.chars[4] END;
    RETURN TRUE
  END NamesSeparator;

  (** Reads the next row, and skips empty lines. FALSE at the end, and from the first error on. *)
  PROCEDURE (r: Reader) Next* (): BOOLEAN, NEW;
    VAR item: Lists.StringItem;
  BEGIN
    r.fields.Clear; r.len := 0;
    IF r.error # NIL THEN RETURN FALSE END;
    REPEAT
      IF ~r.source.ReadLine(r.text) THEN r.error := r.source.error; RETURN FALSE END
    UNTIL (r.text.len > 0) & ~NamesSeparator(r);
    r.line := r.source.line; r.pos := 0;
    REPEAT
      r.field.Cut(0);
      IF r.text.chars[r.pos] = quote THEN QuotedField(r)
      ELSE
        IF r.separator = guess THEN Guess(r) END;
        TakeUpTo(r, r.separator)
      END;
      NEW(item); item.value := r.field.ToString(); r.fields.Add(item); INC(r.pos)
    UNTIL (r.error # NIL) OR (r.pos > r.text.len);
    IF r.error = NIL THEN r.len := r.fields.len END;
    RETURN r.error = NIL
  END Next;

  (** Field i of the row, from 0; the empty string if the row is shorter. *)
  PROCEDURE (r: Reader) Field* (i: INTEGER): Text.String, NEW;
  BEGIN
    IF i < r.len THEN RETURN r.fields.String(i) ELSE RETURN Text.New("") END
  END Field;

  (** A writer that is at the start of a row. *)
  PROCEDURE NewWriter* (target: Streams.Writer; separator: SHORTCHAR): Writer;
    VAR w: Writer;
  BEGIN
    ASSERT((separator # guess) & (separator # quote), 20);
    NEW(w); w.target := target; w.separator := separator; RETURN w
  END NewWriter;

  (** Writes a field, in quotes if it has a quote, a line end, or what a reader could take for the separator. *)
  PROCEDURE (w: Writer) Field* (IN s: Text.Chars), NEW;
    VAR i, len: INTEGER; plain: BOOLEAN;
  BEGIN
    IF w.count > 0 THEN w.target.Byte(ORD(w.separator)) END;
    len := Text.Length(s); plain := ~Text.StartsWith(s, "sep="); w.isBlank := (w.count = 0) & (len = 0); INC(w.count);
    FOR i := 0 TO len - 1 DO
      CASE s[i] OF quote, cr, lf, tab, ",", ";": plain := FALSE ELSE plain := plain & (s[i] # w.separator) END
    END;
    IF plain THEN w.target.String(s)
    ELSE w.target.String(quote + Text.Replace(s, quote, quote + quote) + quote)
    END
  END Field;

  (** Ends the row with CR LF. *)
  PROCEDURE (w: Writer) EndRow*, NEW;
  BEGIN
    IF w.isBlank THEN w.target.String(quote + quote) END;
    w.target.String(cr + lf); w.count := 0; w.isBlank := FALSE
  END EndRow;

END Csv.
