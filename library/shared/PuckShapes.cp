MODULE PuckShapes;
  (** Types as the tables of PuckModules describe them. *)
  IMPORT SYSTEM, PuckModules, PuckRuntime, PuckStrings, PuckTypes;

  CONST
    (** The forms of types. *)
    boolean* = 1; char8* = 2; char16* = 3; int8* = 4; int16* = 5; int32* = 6; real32* = 7; real64* = 8;
    set* = 9; int64* = 10; anyRecord* = 11; anyPointer* = 12; systemPointer* = 13; uint8* = 14; byte* = 15;
    procedure* = 16; record* = 17; array* = 18; pointer* = 19;
    (** The attributes of records that matter here. *)
    limited* = 2; abstract* = 3;
    (** The length of an open array. *)
    open* = -1;
    (** The flags of a shape. Only its own module has more of a record than its name and descriptor. *)
    traced* = 0; finalized* = 1; untagged* = 2; elsewhere* = 3;
    (** The bytes before a record on the heap. *)
    header* = 8;
    typeItem = 2;

  TYPE
    Shape = PuckModules.Shape; Descriptor = PuckModules.Descriptor;
    (* Two types that are being compared already, and so count as equal. *)
    Pair = POINTER TO RECORD a, b: Shape; next: Pair END;

  (** The descriptor of a tagged record; NIL for any other type. *)
  PROCEDURE Tag* (s: Shape): Descriptor;
  BEGIN
    IF s.form = record THEN RETURN SYSTEM.VAL(Descriptor, s.code) ELSE RETURN NIL END
  END Tag;

  (** The shape of a record type; NIL if its module has been unloaded. *)
  PROCEDURE OfTag* (t: Descriptor): Shape;
    VAR s: Shape; m: PuckModules.Module;
  BEGIN s := NIL; m := PuckModules.Owner(t, s); RETURN s
  END OfTag;

  (** The full description of a type. NIL stays NIL. *)
  PROCEDURE Full* (s: Shape): Shape;
  BEGIN
    IF (s # NIL) & (elsewhere IN s.flags) THEN RETURN OfTag(Tag(s)) ELSE RETURN s END
  END Full;

  (** The bytes in a variable of a type that is not an open array. *)
  PROCEDURE Size* (s: Shape): INTEGER;
    VAR t: Descriptor;
  BEGIN
    IF elsewhere IN s.flags THEN t := Tag(s); RETURN SYSTEM.VAL(INTEGER, t.size) ELSE RETURN s.size END
  END Size;

  (** Tells whether s is an open array. *)
  PROCEDURE IsOpen* (s: Shape): BOOLEAN;
  BEGIN RETURN (s.form = array) & (s.detail = open)
  END IsOpen;

  (** Tells whether s points to records that have a type tag. *)
  PROCEDURE IsRecordPointer* (s: Shape): BOOLEAN;
  BEGIN RETURN (s.form = anyPointer) OR (s.form = pointer) & (Tag(s.base) # NIL)
  END IsRecordPointer;

  (** Tells whether a record with this tag is of type s, or of an extension of it. *)
  PROCEDURE Accepts* (s: Shape; t: Descriptor): BOOLEAN;
  BEGIN RETURN (t # NIL) & ((s.form = anyRecord) OR PuckTypes.Extends(t, Tag(s)))
  END Accepts;

  PROCEDURE SameName (a, b: Shape): BOOLEAN;
  BEGIN RETURN PuckTypes.Matches(a.name, PuckTypes.String(b.name)) & PuckTypes.Matches(a.module, PuckTypes.String(b.module))
  END SameName;

  PROCEDURE Alike (a, b: Shape; assumed: Pair): BOOLEAN;
    VAR p: Pair; i: INTEGER;
  BEGIN
    IF (a = b) OR (a = NIL) OR (b = NIL) THEN RETURN a = b END;
    IF (a.form # b.form) OR (a.detail # b.detail) OR ((untagged IN a.flags) # (untagged IN b.flags)) THEN RETURN FALSE END;
    IF a.form = record THEN
      RETURN (Tag(a) = Tag(b)) & ((Tag(a) # NIL) OR (a.size = b.size) & (a.name[0] # 0X) & SameName(a, b))
    END;
    IF a.form < procedure THEN RETURN TRUE END;
    p := assumed;
    WHILE (p # NIL) & ((p.a # a) OR (p.b # b)) DO p := p.next END;
    IF p # NIL THEN RETURN TRUE END;
    NEW(p); p.a := a; p.b := b; p.next := assumed; i := 0;
    WHILE (i < MIN(a.count, b.count)) & (a.items[i].visibility = b.items[i].visibility)
        & (a.items[i].offset = b.items[i].offset) & Alike(a.items[i].shape, b.items[i].shape, p)
    DO INC(i)
    END;
    RETURN (i = a.count) & (i = b.count) & Alike(a.base, b.base, p)
  END Alike;

  (** Tells whether two types are the same record, or else have the same structure. *)
  PROCEDURE Equal* (a, b: Shape): BOOLEAN;
  BEGIN RETURN Alike(a, b, NIL)
  END Equal;

  (** The position of the item of this name, or -1. *)
  PROCEDURE Position* (items: PuckModules.Items; count: INTEGER; IN name: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN
    REPEAT DEC(count) UNTIL (count < 0) OR PuckTypes.Matches(items[count].name, name);
    RETURN count
  END Position;

  (** The record type that m declares under this name, hidden or not, or that it exports a pointer
      type to; NIL if there is none. *)
  PROCEDURE ThisRecord* (m: PuckModules.Module; IN name: ARRAY OF SHORTCHAR): Descriptor;
    VAR i: INTEGER; s: Shape;
  BEGIN
    i := Position(m.interface.items, m.interface.itemCount, name);
    IF (i >= 0) & (m.interface.items[i].kind = typeItem) THEN
      s := m.interface.items[i].shape;
      IF s.form = pointer THEN RETURN Tag(s.base) ELSE RETURN Tag(s) END
    END;
    FOR i := 0 TO m.interface.recordCount - 1 DO
      s := m.interface.records[i];
      IF (name # "") & (PuckTypes.Matches(s.name, name) OR PuckTypes.Matches(s.name, name + "^")) THEN RETURN Tag(s) END
    END;
    RETURN NIL
  END ThisRecord;

  (** The same for Module.Type, in a module that is loaded if need be. *)
  PROCEDURE QualifiedRecord* (IN qualified: ARRAY OF SHORTCHAR): Descriptor;
    VAR module, name: PuckStrings.String; period: INTEGER; m: PuckModules.Module;
  BEGIN
    period := PuckStrings.Find(".", qualified, 0); ASSERT(period > 0, 21);
    module := PuckStrings.New(qualified); module[period] := 0X;
    name := PuckStrings.New(qualified); PuckStrings.Splice(name^, 0, period + 1, ""); m := NIL;
    IF PuckModules.Load(module, m) = PuckModules.done THEN RETURN ThisRecord(m, name^) ELSE RETURN NIL END
  END QualifiedRecord;

  (** A new record; NIL if s is not a tagged record, or an abstract one. *)
  PROCEDURE New* (s: Shape): ANYPTR;
    VAR object: ANYPTR; block: SYSTEM.PTR;
  BEGIN
    IF (s = NIL) OR (Tag(s) = NIL) OR (s.detail = abstract) THEN RETURN NIL END;
    block := PuckModules.Allocate("Meta", 0, 0, s.size, header, ORD(s.flags * {traced}));
    SYSTEM.PUT(SYSTEM.VAL(SYSTEM.ADDRESS, block) - SIZE(SYSTEM.PTR), s.code);
    object := SYSTEM.VAL(ANYPTR, block);
    IF finalized IN s.flags THEN PuckRuntime.FinalizeAgain(object) END;
    RETURN object
  END New;

END PuckShapes.
