MODULE PuckInterpreter;
  (** Runs the commands of Dialog.Call:
        Commands = Call {";" Call}.
        Call = module "." procedure ["(" [Argument {"," Argument}] ")"].
        Argument = "'" {character} "'" | ["-"] digit {digit}. *)
  IMPORT SYSTEM, PuckChars, PuckModules, Places := PuckPlaces, Shapes := PuckShapes, PuckStrings, PuckTypes;

  CONST
    (** The results that follow those of Modules. *)
    syntaxError* = 20; wrongArguments* = 21;
    noCommand = 7; procedureItem = 4; value = 10; in = 11;

  TYPE
    (** A text on the heap. *)
    String* = POINTER TO ARRAY OF CHAR;
    (* A string, or else a number. *)
    Argument = POINTER TO RECORD string: String; number: LONGINT; next: Argument END;
    Reader = RECORD text: String; pos, res: INTEGER; message: String END;

  PROCEDURE New (IN s: ARRAY OF CHAR): String;
    VAR copy: String;
  BEGIN NEW(copy, LEN(s$) + 1); copy^ := s$; RETURN copy
  END New;

  PROCEDURE Fail (VAR r: Reader; res: INTEGER; IN message: ARRAY OF CHAR);
  BEGIN
    IF r.res = PuckModules.done THEN r.res := res; r.message := New(message) END
  END Fail;

  PROCEDURE Next (VAR r: Reader): CHAR;
  BEGIN
    WHILE (r.text[r.pos] > 0X) & (r.text[r.pos] <= " ") DO INC(r.pos) END;
    RETURN r.text[r.pos]
  END Next;

  PROCEDURE Takes (VAR r: Reader; ch: CHAR): BOOLEAN;
  BEGIN
    IF Next(r) = ch THEN INC(r.pos); RETURN TRUE ELSE RETURN FALSE END
  END Takes;

  PROCEDURE Expected (VAR r: Reader; IN what: ARRAY OF CHAR);
  BEGIN Fail(r, syntaxError, "expected " + what + " in " + r.text^)
  END Expected;

  PROCEDURE Since (IN r: Reader; start: INTEGER): String;
    VAR s: String; i: INTEGER;
  BEGIN
    NEW(s, r.pos - start + 1);
    FOR i := start TO r.pos - 1 DO s[i - start] := r.text[i] END;
    RETURN s
  END Since;

  PROCEDURE IsDigit (ch: CHAR): BOOLEAN;
  BEGIN RETURN (ch >= "0") & (ch <= "9")
  END IsDigit;

  PROCEDURE Name (VAR r: Reader): String;
    VAR start: INTEGER; ch: CHAR;
  BEGIN
    ch := Next(r); start := r.pos;
    WHILE (ch = "_") OR IsDigit(ch) OR (PuckChars.Kind(ORD(ch)) # PuckChars.noLetter) DO INC(r.pos); ch := r.text[r.pos] END;
    IF r.pos = start THEN Expected(r, "a name") END;
    RETURN Since(r, start)
  END Name;

  PROCEDURE Number (VAR r: Reader): LONGINT;
    VAR x: LONGINT; negative: BOOLEAN; digit: INTEGER;
  BEGIN
    negative := Takes(r, "-"); x := 0;
    IF ~IsDigit(Next(r)) THEN Expected(r, "a string or a number") END;
    WHILE IsDigit(r.text[r.pos]) DO
      digit := ORD(r.text[r.pos]) - ORD("0"); INC(r.pos);
      IF x > (MAX(LONGINT) - digit) DIV 10 THEN Expected(r, "a smaller number") ELSE x := x * 10 + digit END
    END;
    IF negative THEN RETURN -x ELSE RETURN x END
  END Number;

  PROCEDURE Arguments (VAR r: Reader): Argument;
    VAR a: Argument; start: INTEGER;
  BEGIN
    NEW(a);
    IF Takes(r, "'") THEN
      start := r.pos;
      WHILE (r.text[r.pos] # 0X) & (r.text[r.pos] # "'") DO INC(r.pos) END;
      a.string := Since(r, start);
      IF ~Takes(r, "'") THEN Expected(r, "a closing quote") END
    ELSE a.number := Number(r)
    END;
    IF Takes(r, ",") THEN a.next := Arguments(r)
    ELSIF ~Takes(r, ")") THEN Expected(r, "a closing parenthesis")
    END;
    RETURN a
  END Arguments;

  PROCEDURE Pass (VAR call: Places.Call; formal: PuckModules.Shape; a: Argument): BOOLEAN;
    VAR p: Places.Place;
  BEGIN
    IF a.string = NIL THEN
      IF ~(formal.form IN {Shapes.int8, Shapes.uint8, Shapes.int16, Shapes.int32, Shapes.int64}) THEN RETURN FALSE END;
      Places.New(formal, 0, p); Places.PutInteger(p, a.number);
      RETURN (Places.Integer(p) = a.number) & Places.Pass(call, p)
    END;
    IF (formal.form # Shapes.array) OR ~(formal.base.form IN {Shapes.char8, Shapes.char16}) THEN RETURN FALSE END;
    IF formal.base.form = Shapes.char8 THEN a.string := New(LONG(PuckStrings.Encoded(a.string^)^$)) END;
    Places.New(formal, LEN(a.string^), p);
    RETURN Places.PutString(p, a.string^) & Places.Pass(call, p)
  END Pass;

  PROCEDURE Invoke (IN item: PuckModules.Item; a: Argument): BOOLEAN;
    VAR call: Places.Call; i: INTEGER; none: LONGINT;
  BEGIN
    Places.Begin(call, item.shape); i := 0;
    WHILE (i < item.shape.count) & (a # NIL) & (item.shape.items[i].visibility IN {value, in})
        & Pass(call, item.shape.items[i].shape, a)
    DO INC(i); a := a.next
    END;
    IF (i < item.shape.count) OR (a # NIL) OR (item.shape.base # NIL) OR (item.shape.code = NIL) THEN RETURN FALSE END;
    Places.Finish(call, SYSTEM.VAL(SYSTEM.PTR, item.address), none);
    RETURN TRUE
  END Invoke;

  PROCEDURE Execute (VAR r: Reader; module, name: String; a: Argument);
    VAR m: PuckModules.Module; res, i: INTEGER; reason: PuckStrings.String; message: String;
  BEGIN
    m := NIL; res := PuckModules.Load(PuckStrings.Encoded(module^), m);
    IF m = NIL THEN
      reason := PuckTypes.String(PuckModules.Message());
      NEW(message, LEN(reason^)); PuckStrings.Decode(reason^, message^); Fail(r, res, message^)
    ELSE
      i := Shapes.Position(m.interface.items, m.interface.itemCount, PuckStrings.Encoded(name^));
      IF (i < 0) OR (m.interface.items[i].kind # procedureItem) THEN
        Fail(r, noCommand, "module " + module^ + " has no command " + name^)
      ELSIF ~Invoke(m.interface.items[i], a) THEN
        Fail(r, wrongArguments, module^ + "." + name^ + " cannot be called with these arguments")
      END
    END
  END Execute;

  (** Runs commands until one fails, and then gives its result and the reason. *)
  PROCEDURE Run* (IN commands: ARRAY OF CHAR; OUT res: INTEGER; OUT message: String);
    VAR r: Reader; module, name: String; a: Argument;
  BEGIN
    r.text := New(commands); r.pos := 0; r.res := PuckModules.done;
    WHILE (r.res = PuckModules.done) & (Next(r) # 0X) DO
      module := Name(r); a := NIL;
      IF ~Takes(r, ".") THEN Expected(r, "a period") END;
      name := Name(r);
      IF Takes(r, "(") & ~Takes(r, ")") THEN a := Arguments(r) END;
      IF ~Takes(r, ";") & (Next(r) # 0X) THEN Expected(r, "a semicolon") END;
      IF r.res = PuckModules.done THEN Execute(r, module, name, a) END
    END;
    res := r.res; message := r.message
  END Run;

END PuckInterpreter.
