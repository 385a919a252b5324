MODULE Options;
  (** The command line as options and operands, with a generated --help. Declare the options, then
      call Parse. A letter of 0X is none. *)
  IMPORT Errors, Lists, Paths, PuckArguments, PuckRuntime, Streams, Text;

  CONST
    (** As the most operands. *)
    any* = MAX(INTEGER);

  TYPE
    (** How often it was given, and its last value or else its default. all has every value given. *)
    Option* = POINTER TO LIMITED RECORD
      count-: INTEGER;
      value-: Text.String;
      int-: INTEGER;
      all-: Lists.List;
      letter: SHORTCHAR;
      isInt: BOOLEAN;
      name, heading, help: Text.String
    END;

  VAR
    (** The words that are no options, after Parse. *)
    operands-: Text.Strings;
    options: Lists.List;

  PROCEDURE Declare (letter: SHORTCHAR; IN name, placeholder, help: Text.Chars): Option;
    VAR o: Option; b: Text.Builder;
  BEGIN
    NEW(o); o.letter := letter; o.name := Text.New(name); o.help := Text.New(help); o.all := Lists.New();
    b := Text.NewBuilder();
    IF letter = 0X THEN b.Add("      --") ELSE b.Add("  -"); b.AddByte(ORD(letter)); b.Add(", --") END;
    b.Add(name);
    IF Text.Length(placeholder) > 0 THEN b.Add(" "); b.Add(placeholder) END;
    o.heading := b.ToString();
    IF options = NIL THEN options := Lists.New() END;
    options.Add(o); RETURN o
  END Declare;

  (** An option without a value. *)
  PROCEDURE Flag* (letter: SHORTCHAR; IN name, help: Text.Chars): Option;
  BEGIN RETURN Declare(letter, name, "", help)
  END Flag;

  (** An option with a value, which the help calls placeholder. *)
  PROCEDURE String* (letter: SHORTCHAR; IN name, placeholder, default, help: Text.Chars): Option;
    VAR o: Option;
  BEGIN
    o := Declare(letter, name, placeholder, help); o.value := Text.New(default);
    IF o.value # "" THEN o.help := Text.New(o.help + " (default: " + o.value + ")") END;
    RETURN o
  END String;

  (** An option whose value is an integer, in int. *)
  PROCEDURE Int* (letter: SHORTCHAR; IN name: Text.Chars; default: INTEGER; IN help: Text.Chars): Option;
    VAR o: Option;
  BEGIN
    o := String(letter, name, "N", Text.FromInt(default), help); o.isInt := TRUE; o.int := default; RETURN o
  END Int;

  PROCEDURE Find (letter: SHORTCHAR; IN name: Text.Chars): Option;
    VAR o: Option; i: INTEGER;
  BEGIN
    IF options # NIL THEN
      FOR i := 0 TO options.len - 1 DO
        o := options.Get(i)(Option);
        IF (letter = 0X) & (o.name = name) OR (letter # 0X) & (o.letter = letter) THEN RETURN o END
      END
    END;
    RETURN NIL
  END Find;

  PROCEDURE WriteHelp (IN usage, summary: Text.Chars);
    VAR w: Streams.Writer; o: Option; width, i, column: INTEGER;
  BEGIN
    w := Streams.Output();
    w.String(Text.Trim("Usage: " + Paths.Name(PuckArguments.Get(0)) + " [OPTIONS] " + Text.New(usage))); w.Ln;
    w.String(summary); w.Ln; w.Ln; width := 0;
    FOR i := 0 TO options.len - 1 DO width := MAX(width, Text.Count(options.Get(i)(Option).heading)) END;
    FOR i := 0 TO options.len - 1 DO
      o := options.Get(i)(Option); w.String(o.heading);
      FOR column := Text.Count(o.heading) TO width + 1 DO w.String(" ") END;
      w.String(o.help); w.Ln
    END
  END WriteHelp;

  PROCEDURE Misuse (IN problem: Text.Chars): Errors.Error;
  BEGIN RETURN Errors.New(Errors.usage, problem + "; see --help")
  END Misuse;

  (* The value is attached to the option, or NIL; then it may be argument next. *)
  PROCEDURE Take (o: Option; IN spelling: Text.Chars; value: Text.String; VAR next: INTEGER): Errors.Error;
  BEGIN
    IF o = NIL THEN RETURN Misuse("there is no option " + spelling) END;
    INC(o.count);
    IF o.value = NIL THEN
      IF value # NIL THEN RETURN Misuse(spelling + " takes no value") ELSE RETURN NIL END
    END;
    IF value = NIL THEN
      IF next = PuckRuntime.ArgumentCount() THEN RETURN Misuse(spelling + " needs a value") END;
      value := PuckArguments.Get(next); INC(next)
    END;
    o.value := value; o.all.AddString(value);
    IF o.isInt & ~Text.ToInt(value, o.int) THEN RETURN Misuse(spelling + ' needs an integer, not "' + value + '"') END;
    RETURN NIL
  END Take;

  PROCEDURE TakeName (word: Text.String; VAR next: INTEGER): Errors.Error;
    VAR equals: INTEGER; value: Text.String;
  BEGIN
    equals := Text.Find(word, "=", 0); value := NIL;
    IF equals >= 0 THEN value := Text.Slice(word, equals + 1, LEN(word^)); word := Text.Slice(word, 0, equals) END;
    RETURN Take(Find(0X, Text.Slice(word, 2, LEN(word^))), word, value, next)
  END TakeName;

  PROCEDURE TakeLetters (word: Text.String; VAR next: INTEGER): Errors.Error;
    VAR err: Errors.Error; o: Option; value: Text.String; pos, from, code: INTEGER;
  BEGIN
    pos := 1; value := NIL;
    REPEAT
      from := pos; code := Text.Decode(word, pos); o := Find(word[from], "");
      IF (o # NIL) & (o.value # NIL) & (word[pos] # 0X) THEN value := Text.Slice(word, pos, LEN(word^)) END;
      err := Take(o, "-" + Text.Slice(word, from, pos), value, next)
    UNTIL (err # NIL) OR (value # NIL) OR (word[pos] = 0X);
    RETURN err
  END TakeLetters;

  (** Reads the command line, which must have least..most operands. For --help it prints the usage
      of the operands, the summary and the options, and ends the program. *)
  PROCEDURE Parse* (IN usage, summary: Text.Chars; least, most: INTEGER; OUT err: Errors.Error);
    VAR help: Option; rest: Lists.List; word: Text.String; next, i: INTEGER; onlyOperands: BOOLEAN;
  BEGIN
    IF Find("h", "") = NIL THEN help := Flag("h", "help", "Show this help") ELSE help := Flag(0X, "help", "Show this help") END;
    rest := Lists.New(); next := 1; onlyOperands := FALSE;
    WHILE (err = NIL) & (help.count = 0) & (next < PuckRuntime.ArgumentCount()) DO
      word := Text.New(PuckArguments.Get(next)); INC(next);
      IF onlyOperands OR (word[0] # "-") OR (word[1] = 0X) THEN rest.AddString(word)
      ELSIF word = "--" THEN onlyOperands := TRUE
      ELSIF word[1] = "-" THEN err := TakeName(word, next)
      ELSE err := TakeLetters(word, next)
      END
    END;
    IF (err = NIL) & (help.count > 0) THEN WriteHelp(usage, summary); PuckRuntime.Exit(0) END;
    NEW(operands, rest.len);
    FOR i := 0 TO rest.len - 1 DO operands[i] := rest.String(i) END;
    IF (err = NIL) & (rest.len < least) THEN err := Misuse("expected " + Text.New(usage))
    ELSIF (err = NIL) & (rest.len > most) THEN err := Misuse('"' + operands[most] + '" is an argument too many')
    END
  END Parse;

END Options.
