MODULE Meta;
  (** Modules, types, variables and procedures by name. It allows what a client could do: hidden
      items cannot be seen, and read-only ones cannot be changed. A broken precondition is a trap:
      20 for an item that is not valid, 21 for the wrong type, 22 for the wrong kind of item, 25 and
      26 for a Value that does not add exactly one field, and 27 for a read-only variable. *)
  IMPORT SYSTEM, Kernel, PuckModules, Places := PuckPlaces, Shapes := PuckShapes, PuckStrings, PuckTypes;

  CONST
    (** No kind of item, type or visibility. *)
    undef* = 0;
    (** The kinds of item. *)
    typObj* = 2; varObj* = 3; procObj* = 4; fieldObj* = 5; modObj* = 6; parObj* = 7;
    (** The basic types. Those of the other dialects count as the one of the same size. *)
    boolTyp* = 1; sCharTyp* = 2; charTyp* = 3; byteTyp* = 4; sIntTyp* = 5; intTyp* = 6; longTyp* = 10;
    sRealTyp* = 7; realTyp* = 8; setTyp* = 9; anyRecTyp* = 11; anyPtrTyp* = 12; sysPtrTyp* = 13;
    (** The other kinds of type. *)
    procTyp* = 16; recTyp* = 17; arrTyp* = 18; ptrTyp* = 19;
    (** The attributes of records. *)
    final* = 0; extensible* = 1; limited* = 2; abstract* = 3;
    (** Visibility. *)
    hidden* = 1; readOnly* = 2; exported* = 4;
    (** The kinds of parameter. *)
    value* = 10; in* = 11; out* = 12; var* = 13;

    characters = {sCharTyp, charTyp}; integers = characters + {byteTyp, sIntTyp, intTyp};

  TYPE
    (** The name of an item. *)
    Name* = ARRAY 256 OF CHAR;

    (** An extension with one field of any type carries a value to or from an item. *)
    Value* = ABSTRACT RECORD END;

    (** A module, a type, a variable, a procedure, a field of a type, or a parameter. *)
    Item* = RECORD (Value)
      (** The kind of item, the kind of its type, and its visibility or kind of parameter. *)
      obj-, typ-, vis-: INTEGER;
      (** An address, the offset of a field, or the number of a parameter. *)
      adr-: SYSTEM.ADDRESS;
      module: PuckModules.Module; (* the one whose tables have the type *)
      place: Places.Place
    END;

    (** Walks through the loaded modules, the exports of one, or the exported fields of a record. *)
    Scanner* = RECORD
      (** What Scan found. *)
      this-: Item;
      (** Whether Scan found nothing more. *)
      eos-: BOOLEAN;
      connected: BOOLEAN;
      whole: Item; (* undefined for the list of modules *)
      level, index: INTEGER;
      name: PuckModules.Text
    END;

    (** May answer LookupPath in its place, and then sets done. *)
    LookupFilter* = PROCEDURE (IN path: ARRAY OF CHAR; OUT i: Item; OUT done: BOOLEAN);

    Shape = PuckModules.Shape;
    Filter = POINTER TO RECORD lookup: LookupFilter; next: Filter END;
    Visitor = PROCEDURE (rec, tag: SYSTEM.PTR; VAR par: ANYREC);

  VAR filters: Filter; nothing: Item;

  PROCEDURE Form (s: Shape): INTEGER;
  BEGIN
    IF s = NIL THEN RETURN undef ELSIF s.form IN {Shapes.uint8, Shapes.byte} THEN RETURN byteTyp ELSE RETURN s.form END
  END Form;

  PROCEDURE Make (obj, vis: INTEGER; module: PuckModules.Module; place: Places.Place; OUT i: Item);
  BEGIN
    i := nothing;
    IF place.shape # NIL THEN
      i.obj := obj; i.typ := Form(place.shape); i.vis := vis; i.adr := place.adr; i.module := module; i.place := place
    END
  END Make;

  PROCEDURE MakeType (module: PuckModules.Module; s: Shape; OUT i: Item);
    VAR p: Places.Place;
  BEGIN Places.At(s, 0, p); Make(typObj, undef, module, p, i)
  END MakeType;

  PROCEDURE MakeModule (m: PuckModules.Module; OUT i: Item);
  BEGIN
    i := nothing;
    IF m # NIL THEN i.obj := modObj; i.module := m END
  END MakeModule;

  PROCEDURE MakeExport (m: PuckModules.Module; IN export: PuckModules.Item; OUT i: Item);
    VAR p: Places.Place;
  BEGIN
    (* A procedure is read like a variable: from its entry in the table. *)
    IF export.kind = procObj THEN Places.At(export.shape, SYSTEM.ADR(export.address), p)
    ELSE Places.At(export.shape, export.address, p)
    END;
    Make(export.kind, export.visibility, m, p, i);
    IF export.kind = procObj THEN i.typ := undef; i.adr := export.address END
  END MakeExport;

  PROCEDURE MakeField (rec: Item; IN field: PuckModules.Item; OUT i: Item);
  BEGIN
    rec.place.shape := Shapes.Full(field.shape);
    IF rec.obj = varObj THEN
      INC(rec.place.adr, field.offset); Make(varObj, MIN(rec.vis, field.visibility), rec.module, rec.place, i)
    ELSE rec.place.adr := field.offset; Make(fieldObj, field.visibility, rec.module, rec.place, i)
    END
  END MakeField;

  PROCEDURE Depth (s: Shape): INTEGER;
  BEGIN
    IF (s.form = recTyp) & (Shapes.Full(s.base) # NIL) THEN RETURN Depth(Shapes.Full(s.base)) + 1
    ELSIF Shapes.IsOpen(s) & Shapes.IsOpen(s.base) THEN RETURN Depth(s.base) + 1
    ELSIF Shapes.IsOpen(s) THEN RETURN 1
    ELSE RETURN 0
    END
  END Depth;

  PROCEDURE Ancestor (s: Shape; level: INTEGER): Shape;
    VAR steps: INTEGER;
  BEGIN
    FOR steps := Depth(s) TO level + 1 BY -1 DO s := Shapes.Full(s.base) END;
    RETURN s
  END Ancestor;

  (** Tells whether the item is defined, and its module still loaded. *)
  PROCEDURE (IN i: Item) Valid* (): BOOLEAN, NEW;
  BEGIN RETURN (i.obj # undef) & (i.module.state # PuckModules.unloaded)
  END Valid;

  PROCEDURE (IN i: Item) Require (forms: SET), NEW;
  BEGIN ASSERT(i.Valid(), 20); ASSERT(i.typ IN forms, 21)
  END Require;

  PROCEDURE (IN i: Item) Read (forms: SET), NEW;
  BEGIN i.Require(forms); ASSERT(i.obj = varObj, 22)
  END Read;

  PROCEDURE (IN i: Item) Write (forms: SET), NEW;
  BEGIN i.Read(forms); ASSERT(i.vis = exported, 27)
  END Write;

  PROCEDURE (IN i: Item) Signature (): Shape, NEW;
  BEGIN ASSERT(i.Valid(), 20); ASSERT((i.obj = procObj) OR (i.typ = procTyp), 21); RETURN i.place.shape
  END Signature;

  (* The variable that x stands for: the one that an item denotes, or else its only field. *)
  PROCEDURE PlaceOf (IN x: Value; writing: BOOLEAN; OUT p: Places.Place);
    VAR s: Shape;
  BEGIN
    WITH x: Item DO
      ASSERT(x.Valid(), 20); ASSERT((x.obj = varObj) OR (x.obj = procObj) & ~writing, 22);
      ASSERT(~writing OR (x.vis = exported), 27); p := x.place
    ELSE
      s := Shapes.OfTag(PuckTypes.Of(x)); ASSERT(s # NIL, 24); ASSERT(Depth(s) = 1, 25); ASSERT(s.count = 1, 26);
      Places.At(s.items[0].shape, SYSTEM.ADR(x) + s.items[0].offset, p)
    END
  END PlaceOf;

  (** Gives the name of a structured type and that of its module, or empty strings. A record that
      is declared with its pointer type has that name and a caret. *)
  PROCEDURE (IN i: Item) GetTypeName* (OUT mod, type: Name), NEW;
  BEGIN
    i.Require({recTyp, arrTyp, ptrTyp});
    PuckStrings.Decode(PuckTypes.String(i.place.shape.module), mod); PuckStrings.Decode(PuckTypes.String(i.place.shape.name), type)
  END GetTypeName;

  (** The kind of a record's base type, an array's elements, or what a pointer points to. *)
  PROCEDURE (IN i: Item) BaseTyp* (): INTEGER, NEW;
  BEGIN i.Require({recTyp, arrTyp, ptrTyp}); RETURN Form(i.place.shape.base)
  END BaseTyp;

  (** Gives that type itself. *)
  PROCEDURE (IN i: Item) GetBaseType* (VAR base: Item), NEW;
  BEGIN i.Require({recTyp, arrTyp, ptrTyp}); MakeType(i.module, i.place.shape.base, base)
  END GetBaseType;

  (** The number of a record's base types, or of an array's open dimensions. *)
  PROCEDURE (IN i: Item) Level* (): INTEGER, NEW;
  BEGIN i.Require({recTyp, arrTyp}); RETURN Depth(i.place.shape)
  END Level;

  (** Gives the type of that level, which is undefined if there is none. *)
  PROCEDURE (IN rec: Item) GetThisBaseType* (level: INTEGER; VAR base: Item), NEW;
  BEGIN
    ASSERT(level >= 0, 28);
    IF level > rec.Level() THEN base := nothing ELSE MakeType(rec.module, Ancestor(rec.place.shape, level), base) END
  END GetThisBaseType;

  (** The size in bytes. *)
  PROCEDURE (IN i: Item) Size* (): INTEGER, NEW;
  BEGIN i.Require({boolTyp..ptrTyp}); RETURN SYSTEM.VAL(INTEGER, MIN(Places.Size(i.place), MAX(INTEGER)))
  END Size;

  (** The length of an array; 0 for an open array type. *)
  PROCEDURE (IN arr: Item) Len* (): INTEGER, NEW;
  BEGIN arr.Require({arrTyp}); RETURN Places.Length(arr.place)
  END Len;

  (** Gives an export of a module or a field of a record, which is undefined if there is none. *)
  PROCEDURE (IN in: Item) Lookup* (IN name: ARRAY OF CHAR; VAR i: Item), NEW;
    VAR key: PuckStrings.String; n: INTEGER; s: Shape; m: PuckModules.Module;
  BEGIN
    ASSERT(in.Valid(), 20); ASSERT((in.obj = modObj) OR (in.typ = recTyp), 21);
    key := PuckStrings.Encoded(name); m := in.module; s := in.place.shape;
    IF in.obj = modObj THEN
      n := Shapes.Position(m.interface.items, m.interface.itemCount, key^);
      IF n >= 0 THEN MakeExport(m, m.interface.items[n], i); RETURN END
    END;
    WHILE s # NIL DO
      n := Shapes.Position(s.items, s.count, key^);
      IF (n >= 0) & (s.items[n].visibility # hidden) THEN MakeField(in, s.items[n], i); RETURN END;
      s := Shapes.Full(s.base)
    END;
    i := nothing
  END Lookup;

  (** The number of parameters of a procedure or procedure type. *)
  PROCEDURE (IN proc: Item) NumParam* (): INTEGER, NEW;
  BEGIN RETURN proc.Signature().count
  END NumParam;

  (** Gives parameter n, counted from 0, which is undefined if there is none. *)
  PROCEDURE (IN proc: Item) GetParam* (n: INTEGER; VAR par: Item), NEW;
    VAR s: Shape;
  BEGIN
    s := proc.Signature();
    IF (n < 0) OR (n >= s.count) THEN par := nothing
    ELSE MakeType(proc.module, s.items[n].shape, par); par.obj := parObj; par.vis := s.items[n].visibility; par.adr := n
    END
  END GetParam;

  (** Gives its name, or the empty string. *)
  PROCEDURE (IN proc: Item) GetParamName* (n: INTEGER; OUT name: Name), NEW;
    VAR s: Shape;
  BEGIN
    s := proc.Signature(); name := "";
    IF (n >= 0) & (n < s.count) THEN PuckStrings.Decode(PuckTypes.String(s.items[n].name), name) END
  END GetParamName;

  (** Gives the result type, which is undefined for a proper procedure. *)
  PROCEDURE (IN proc: Item) GetReturnType* (VAR type: Item), NEW;
  BEGIN MakeType(proc.module, proc.Signature().base, type)
  END GetReturnType;

  (** Tells whether the record is of a type or an extension of it. The type is that of an item, or
      else that of the field of a Value, or the one that the field points to. *)
  PROCEDURE (IN rec: Item) Is* (IN type: Value): BOOLEAN, NEW;
    VAR p: Places.Place;
  BEGIN
    rec.Require({recTyp});
    WITH type: Item DO type.Require({recTyp}); p := type.place ELSE PlaceOf(type, FALSE, p) END;
    IF p.shape.form = ptrTyp THEN p.shape := p.shape.base END;
    RETURN Shapes.Accepts(p.shape, Shapes.Tag(rec.place.shape))
  END Is;

  PROCEDURE MakeObject (object: SYSTEM.PTR; OUT i: Item);
    VAR p: Places.Place; s: Shape; m: PuckModules.Module;
  BEGIN
    s := NIL; m := NIL;
    IF object # NIL THEN m := PuckModules.Owner(Places.TagOf(object), s) END;
    Places.Object(s, object, p); Make(varObj, exported, m, p, i)
  END MakeObject;

  (** Gives what a pointer points to, with its dynamic type. That of NIL is undefined. *)
  PROCEDURE (IN ptr: Item) Deref* (VAR ref: Item), NEW;
    VAR p: Places.Place; target: SYSTEM.PTR;
  BEGIN
    ptr.Read({ptrTyp, anyPtrTyp, sysPtrTyp}); target := Places.Pointer(ptr.place);
    IF (target = NIL) OR (ptr.typ = sysPtrTyp) THEN ref := nothing
    ELSIF Shapes.IsRecordPointer(ptr.place.shape) THEN MakeObject(target, ref)
    ELSE Places.Object(ptr.place.shape.base, target, p); Make(varObj, exported, ptr.module, p, ref)
    END
  END Deref;

  (** Gives an element of an array, which is undefined if there is none. *)
  PROCEDURE (IN arr: Item) Index* (index: INTEGER; VAR elem: Item), NEW;
    VAR p: Places.Place;
  BEGIN
    arr.Read({arrTyp}); p := arr.place;
    IF (index < 0) OR (index >= Places.Length(p)) THEN elem := nothing
    ELSE Places.Index(p, index); Make(varObj, arr.vis, arr.module, p, elem)
    END
  END Index;

  PROCEDURE (IN proc: Item) Begin (count: INTEGER; OUT call: Places.Call; OUT ok: BOOLEAN), NEW;
  BEGIN
    ASSERT(count >= proc.NumParam(), 32); ASSERT(proc.obj IN {procObj, varObj}, 22);
    Places.Begin(call, proc.place.shape); ok := (Places.Pointer(proc.place) # NIL) & (proc.place.shape.code # NIL)
  END Begin;

  PROCEDURE (IN proc: Item) Pass (n: INTEGER; IN x: Value; VAR call: Places.Call; VAR ok: BOOLEAN), NEW;
    VAR p: Places.Place;
  BEGIN PlaceOf(x, proc.place.shape.items[n].visibility IN {out, var}, p); ok := ok & Places.Pass(call, p)
  END Pass;

  PROCEDURE (IN proc: Item) Finish (IN call: Places.Call; VAR dest: Value; VAR ok: BOOLEAN), NEW;
    VAR cell: LONGINT; target, result: Places.Place;
  BEGIN
    Places.At(proc.place.shape.base, SYSTEM.ADR(cell), result);
    IF result.shape # NIL THEN
      PlaceOf(dest, TRUE, target);
      ok := ok & (Shapes.Equal(target.shape, result.shape) OR Shapes.IsRecordPointer(target.shape) & Shapes.IsRecordPointer(result.shape))
    END;
    IF ok THEN
      Places.Finish(call, Places.Pointer(proc.place), cell); ok := (result.shape = NIL) OR Places.Assign(target, result)
    END
  END Finish;

  (** Calls a procedure with variables as its arguments, and stores its result, if any, in dest.
      ok tells whether the types fit. *)
  PROCEDURE (IN proc: Item) ParamCall* (IN par: ARRAY OF Item; VAR dest: Item; OUT ok: BOOLEAN), NEW;
    VAR call: Places.Call; n: INTEGER;
  BEGIN
    proc.Begin(LEN(par), call, ok);
    FOR n := 0 TO proc.NumParam() - 1 DO proc.Pass(n, par[n], call, ok) END;
    proc.Finish(call, dest, ok)
  END ParamCall;

  (** The same with items or other values. *)
  PROCEDURE (IN proc: Item) ParamCallVal* (IN par: ARRAY OF POINTER TO Value; VAR dest: Value; OUT ok: BOOLEAN), NEW;
    VAR call: Places.Call; n: INTEGER;
  BEGIN
    proc.Begin(LEN(par), call, ok);
    FOR n := 0 TO proc.NumParam() - 1 DO proc.Pass(n, par[n]^, call, ok) END;
    proc.Finish(call, dest, ok)
  END ParamCallVal;

  (** Calls a procedure, if it has neither parameters nor a result. *)
  PROCEDURE (IN proc: Item) Call* (OUT ok: BOOLEAN), NEW;
    VAR call: Places.Call; none: Item;
  BEGIN
    ok := (proc.NumParam() = 0) & (proc.place.shape.base = NIL);
    IF ok THEN proc.Begin(0, call, ok); proc.Finish(call, none, ok) END
  END Call;

  (** Copies a variable or a procedure to x. ok tells whether the types fit. *)
  PROCEDURE (IN var: Item) GetVal* (VAR x: Value; OUT ok: BOOLEAN), NEW;
    VAR source, target: Places.Place;
  BEGIN PlaceOf(var, FALSE, source); PlaceOf(x, TRUE, target); ok := Places.Assign(target, source)
  END GetVal;

  (** Copies x to a variable. ok tells whether the types fit. *)
  PROCEDURE (IN var: Item) PutVal* (IN x: Value; OUT ok: BOOLEAN), NEW;
    VAR source, target: Places.Place;
  BEGIN PlaceOf(var, TRUE, target); PlaceOf(x, FALSE, source); ok := Places.Assign(target, source)
  END PutVal;

  PROCEDURE (IN var: Item) String (form, room: INTEGER): POINTER TO ARRAY OF CHAR, NEW;
    VAR s: POINTER TO ARRAY OF CHAR;
  BEGIN
    var.Read({arrTyp}); ASSERT(var.BaseTyp() = form, 21); s := Places.String(var.place);
    IF (s # NIL) & (LEN(s^$) < room) THEN RETURN s ELSE RETURN NIL END
  END String;

  (** Reads an array of CHAR. ok tells whether its string fits x. *)
  PROCEDURE (IN var: Item) GetStringVal* (OUT x: ARRAY OF CHAR; OUT ok: BOOLEAN), NEW;
    VAR s: POINTER TO ARRAY OF CHAR;
  BEGIN
    s := var.String(charTyp, LEN(x)); ok := s # NIL;
    IF ok THEN x := s^$ ELSE x := "" END
  END GetStringVal;

  (** Reads an array of SHORTCHAR. ok tells whether its string fits x. *)
  PROCEDURE (IN var: Item) GetSStringVal* (OUT x: ARRAY OF SHORTCHAR; OUT ok: BOOLEAN), NEW;
    VAR s: POINTER TO ARRAY OF CHAR;
  BEGIN
    s := var.String(sCharTyp, LEN(x)); ok := s # NIL;
    IF ok THEN x := SHORT(s^$) ELSE x := "" END
  END GetSStringVal;

  (** Writes an array of CHAR. ok tells whether x fits. *)
  PROCEDURE (IN var: Item) PutStringVal* (IN x: ARRAY OF CHAR; OUT ok: BOOLEAN), NEW;
  BEGIN var.Write({arrTyp}); ASSERT(var.BaseTyp() = charTyp, 21); ok := Places.PutString(var.place, x)
  END PutStringVal;

  (** Writes an array of SHORTCHAR. ok tells whether x fits. *)
  PROCEDURE (IN var: Item) PutSStringVal* (IN x: ARRAY OF SHORTCHAR; OUT ok: BOOLEAN), NEW;
  BEGIN var.Write({arrTyp}); ASSERT(var.BaseTyp() = sCharTyp, 21); ok := Places.PutString(var.place, LONG(x$))
  END PutSStringVal;

  (** Reads a pointer to a record. *)
  PROCEDURE (IN var: Item) PtrVal* (): ANYPTR, NEW;
  BEGIN
    var.Read({anyPtrTyp, ptrTyp}); ASSERT(Shapes.IsRecordPointer(var.place.shape), 21);
    RETURN SYSTEM.VAL(ANYPTR, Places.Pointer(var.place))
  END PtrVal;

  (** Writes a pointer. The dynamic type of x must fit. *)
  PROCEDURE (IN var: Item) PutPtrVal* (x: ANYPTR), NEW;
    VAR fits: BOOLEAN;
  BEGIN var.Write({anyPtrTyp, ptrTyp}); fits := Places.PutPointer(var.place, x); ASSERT(fits, 21)
  END PutPtrVal;

  (** Reads an integer of up to 32 bits, or a character. *)
  PROCEDURE (IN var: Item) IntVal* (): INTEGER, NEW;
  BEGIN var.Read(integers); RETURN SHORT(Places.Integer(var.place))
  END IntVal;

  (** Writes one, keeping the low bits. *)
  PROCEDURE (IN var: Item) PutIntVal* (x: INTEGER), NEW;
  BEGIN var.Write(integers); Places.PutInteger(var.place, x)
  END PutIntVal;

  (** Reads a LONGINT. *)
  PROCEDURE (IN var: Item) LongVal* (): LONGINT, NEW;
  BEGIN var.Read({longTyp}); RETURN Places.Integer(var.place)
  END LongVal;

  (** Writes a LONGINT. *)
  PROCEDURE (IN var: Item) PutLongVal* (x: LONGINT), NEW;
  BEGIN var.Write({longTyp}); Places.PutInteger(var.place, x)
  END PutLongVal;

  (** Reads a real number of either size. *)
  PROCEDURE (IN var: Item) RealVal* (): REAL, NEW;
    VAR short: SHORTREAL; x: REAL;
  BEGIN
    var.Read({sRealTyp, realTyp});
    IF var.typ = realTyp THEN SYSTEM.GET(var.adr, x) ELSE SYSTEM.GET(var.adr, short); x := short END;
    RETURN x
  END RealVal;

  (** Writes a real number of either size. *)
  PROCEDURE (IN var: Item) PutRealVal* (x: REAL), NEW;
  BEGIN
    var.Write({sRealTyp, realTyp});
    IF var.typ = realTyp THEN SYSTEM.PUT(var.adr, x) ELSE SYSTEM.PUT(var.adr, SHORT(x)) END
  END PutRealVal;

  (** Reads a character of either size. *)
  PROCEDURE (IN var: Item) CharVal* (): CHAR, NEW;
  BEGIN var.Read(characters); RETURN CHR(Places.Integer(var.place))
  END CharVal;

  (** Writes a character of either size. *)
  PROCEDURE (IN var: Item) PutCharVal* (x: CHAR), NEW;
  BEGIN var.Write(characters); Places.PutInteger(var.place, ORD(x))
  END PutCharVal;

  (** Reads a BOOLEAN. *)
  PROCEDURE (IN var: Item) BoolVal* (): BOOLEAN, NEW;
  BEGIN var.Read({boolTyp}); RETURN Places.Integer(var.place) # 0
  END BoolVal;

  (** Writes a BOOLEAN. *)
  PROCEDURE (IN var: Item) PutBoolVal* (x: BOOLEAN), NEW;
  BEGIN var.Write({boolTyp}); SYSTEM.PUT(var.adr, x)
  END PutBoolVal;

  (** Reads a SET. *)
  PROCEDURE (IN var: Item) SetVal* (): SET, NEW;
  BEGIN var.Read({setTyp}); RETURN BITS(SHORT(Places.Integer(var.place)))
  END SetVal;

  (** Writes a SET. *)
  PROCEDURE (IN var: Item) PutSetVal* (x: SET), NEW;
  BEGIN var.Write({setTyp}); SYSTEM.PUT(var.adr, x)
  END PutSetVal;

  (** A new record of the item's type, or of the one that it points to. NIL if a client could not
      allocate it: if it is abstract or limited, or is not a record with a type tag. *)
  PROCEDURE (IN type: Item) New* (): ANYPTR, NEW;
    VAR s: Shape;
  BEGIN
    type.Require({recTyp, ptrTyp}); s := type.place.shape;
    IF type.typ = ptrTyp THEN s := Shapes.Full(s.base) END;
    IF (s = NIL) OR (s.detail = limited) THEN RETURN NIL ELSE RETURN Shapes.New(s) END
  END New;

  (** The same for a record variable, with a copy of its fields. *)
  PROCEDURE (IN val: Item) Copy* (): ANYPTR, NEW;
    VAR copy: ANYPTR;
  BEGIN
    val.Read({recTyp}); copy := val.New();
    IF copy # NIL THEN SYSTEM.MOVE(val.adr, SYSTEM.VAL(SYSTEM.ADDRESS, copy), val.Size()) END;
    RETURN copy
  END Copy;

  (** Calls proc with a record variable that may be changed, and par. *)
  PROCEDURE (IN rec: Item) CallWith* (proc: PROCEDURE (VAR rec, par: ANYREC); VAR par: ANYREC), NEW;
    VAR visit: Visitor;
  BEGIN
    rec.Write({recTyp}); ASSERT(Shapes.Tag(rec.place.shape) # NIL, 21);
    visit := SYSTEM.VAL(Visitor, proc); visit(SYSTEM.VAL(SYSTEM.PTR, rec.adr), rec.place.shape.code, par)
  END CallWith;

  PROCEDURE (VAR s: Scanner) Start (whole: Item), NEW;
  BEGIN s.this := nothing; s.eos := FALSE; s.connected := TRUE; s.whole := whole; s.level := 0; s.index := 0
  END Start;

  (** Has Scan give the loaded modules, in the order of loading. *)
  PROCEDURE (VAR s: Scanner) ConnectToMods*, NEW;
  BEGIN s.Start(nothing)
  END ConnectToMods;

  (** Has Scan give the exports of a module, or the fields of a record after those of its base types. *)
  PROCEDURE (VAR s: Scanner) ConnectTo* (IN obj: Item), NEW;
  BEGIN ASSERT(obj.Valid(), 20); ASSERT((obj.obj = modObj) OR (obj.typ = recTyp), 21); s.Start(obj)
  END ConnectTo;

  PROCEDURE (VAR s: Scanner) ScanFields, NEW;
    VAR part: Shape;
  BEGIN
    WHILE (s.this.obj = undef) & (s.level <= s.whole.Level()) DO
      part := Ancestor(s.whole.place.shape, s.level);
      IF s.index >= part.count THEN INC(s.level); s.index := 0
      ELSE
        IF part.items[s.index].visibility # hidden THEN
          MakeField(s.whole, part.items[s.index], s.this); s.name := part.items[s.index].name
        END;
        INC(s.index)
      END
    END
  END ScanFields;

  (** Puts the next item into this, or else sets eos. *)
  PROCEDURE (VAR s: Scanner) Scan*, NEW;
    VAR m: PuckModules.Module; n: INTEGER;
  BEGIN
    ASSERT(s.connected, 20); s.this := nothing; m := s.whole.module;
    IF s.whole.obj = undef THEN
      m := PuckModules.First(); n := s.index; INC(s.index);
      WHILE (m # NIL) & (n > 0) DO m := m.next; DEC(n) END;
      IF m # NIL THEN MakeModule(m, s.this); s.name := m.interface.name END
    ELSIF s.whole.obj # modObj THEN s.ScanFields
    ELSIF s.index < m.interface.itemCount THEN
      MakeExport(m, m.interface.items[s.index], s.this); s.name := m.interface.items[s.index].name; INC(s.index)
    END;
    s.eos := s.this.obj = undef
  END Scan;

  (** Gives the name of the item that Scan found. *)
  PROCEDURE (VAR s: Scanner) GetObjName* (OUT name: Name), NEW;
  BEGIN ASSERT(s.this.Valid(), 20); PuckStrings.Decode(PuckTypes.String(s.name), name)
  END GetObjName;

  (** The level of the record type that declares the field that Scan found. *)
  PROCEDURE (VAR s: Scanner) Level* (): INTEGER, NEW;
  BEGIN ASSERT(s.this.Valid(), 20); ASSERT(s.whole.typ = recTyp, 22); RETURN s.level
  END Level;

  (** Gives a module, which is loaded if need be. It is undefined if that fails. *)
  PROCEDURE Lookup* (IN name: ARRAY OF CHAR; OUT mod: Item);
    VAR m: PuckModules.Module; res: INTEGER;
  BEGIN m := NIL; res := PuckModules.Load(PuckStrings.Encoded(name), m); MakeModule(m, mod)
  END Lookup;

  (** Gives the record that obj points to. It is undefined for NIL. *)
  PROCEDURE GetItem* (obj: ANYPTR; OUT i: Item);
  BEGIN MakeObject(obj, i)
  END GetItem;

  (** Gives the record variable that a Kernel.ItemAttr describes. The item must not outlive it. *)
  PROCEDURE GetThisItem* (IN attr: ANYREC; OUT i: Item);
    VAR p: Places.Place; s: Shape; m: PuckModules.Module;
  BEGIN
    WITH attr: Kernel.ItemAttr DO
      ASSERT(attr.typ = recTyp, 21); ASSERT(attr.obj = varObj, 22);
      s := NIL; m := PuckModules.Owner(SYSTEM.VAL(PuckModules.Descriptor, attr.desc), s);
      Places.At(s, attr.adr, p); p.block := attr.ptr; Make(varObj, attr.vis, m, p, i)
    END
  END GetThisItem;

  PROCEDURE ReadWord (IN path: ARRAY OF CHAR; VAR pos: INTEGER; OUT word: Name);
    VAR len: INTEGER; ch: CHAR;
  BEGIN
    len := 0; ch := path[pos];
    WHILE (len < LEN(word) - 1) & (ch # 0X) & (ch # ".") & (ch # "^") & (ch # "[") & (ch # "]") & (ch # ",") DO
      IF ch # " " THEN word[len] := ch; INC(len) END;
      INC(pos); ch := path[pos]
    END;
    word[len] := 0X
  END ReadWord;

  (* -1 unless it is a number of at most 9 digits. *)
  PROCEDURE IndexIn (IN word: Name): INTEGER;
    VAR i, index: INTEGER;
  BEGIN
    i := 0; index := 0;
    WHILE (i < 9) & (word[i] >= "0") & (word[i] <= "9") DO index := index * 10 + ORD(word[i]) - ORD("0"); INC(i) END;
    IF (i > 0) & (word[i] = 0X) THEN RETURN index ELSE RETURN -1 END
  END IndexIn;

  PROCEDURE Select (IN path: ARRAY OF CHAR; VAR pos: INTEGER; VAR i: Item);
    VAR selector: CHAR; word: Name; follows: BOOLEAN;
  BEGIN
    selector := path[pos]; INC(pos); follows := (i.obj = varObj) & (i.typ IN {ptrTyp, anyPtrTyp});
    IF follows THEN i.Deref(i) END;
    IF (selector = ".") & ((i.obj = modObj) OR (i.typ = recTyp)) THEN ReadWord(path, pos, word); i.Lookup(word, i)
    ELSIF ((selector = "[") OR (selector = ",")) & (i.obj = varObj) & (i.typ = arrTyp) THEN
      ReadWord(path, pos, word); i.Index(IndexIn(word), i);
      IF path[pos] = "]" THEN INC(pos) ELSIF path[pos] # "," THEN i := nothing END
    ELSIF (selector # "^") OR ~follows THEN i := nothing
    END
  END Select;

  (** Gives what a designator such as Module.list.next.names[2] denotes. It is undefined if there is
      no such item. *)
  PROCEDURE LookupPath* (IN path: ARRAY OF CHAR; OUT i: Item);
    VAR filter: Filter; done: BOOLEAN; pos: INTEGER; word: Name;
  BEGIN
    filter := filters; done := FALSE;
    WHILE (filter # NIL) & ~done DO filter.lookup(path, i, done); filter := filter.next END;
    IF ~done THEN
      pos := 0; ReadWord(path, pos, word); Lookup(word, i);
      WHILE (i.obj # undef) & (path[pos] # 0X) DO Select(path, pos, i) END
    END
  END LookupPath;

  (** Has LookupPath ask filter first. *)
  PROCEDURE InstallFilter* (filter: LookupFilter);
    VAR added: Filter;
  BEGIN ASSERT(filter # NIL, 20); NEW(added); added.lookup := filter; added.next := filters; filters := added
  END InstallFilter;

  PROCEDURE Without (list: Filter; filter: LookupFilter): Filter;
  BEGIN
    IF list = NIL THEN RETURN NIL
    ELSIF list.lookup = filter THEN RETURN list.next
    ELSE list.next := Without(list.next, filter); RETURN list
    END
  END Without;

  (** Takes a filter back. *)
  PROCEDURE UninstallFilter* (filter: LookupFilter);
  BEGIN filters := Without(filters, filter)
  END UninstallFilter;

END Meta.
