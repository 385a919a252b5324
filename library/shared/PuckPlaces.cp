MODULE PuckPlaces;
  (** Variables whose types are known only at run time, and calls that take them as arguments. *)
  IMPORT SYSTEM, PuckModules, Shapes := PuckShapes;

  CONST
    (* How a parameter is passed, and its kinds. *)
    asValue = 0; asAddress = 1; withTag = 2; withLengths = 3;
    value = 10; in = 11;

  TYPE
    Shape = PuckModules.Shape;

    (** A variable. *)
    Place* = RECORD
      shape*: Shape;
      adr*: SYSTEM.ADDRESS;
      (** Keeps the heap object alive that the variable is part of. *)
      block*: SYSTEM.PTR;
      (* The number of open dimensions that have been indexed. *)
      depth: INTEGER
    END;

    (** The arguments of a call so far, each in one cell or more. *)
    Call* = RECORD
      signature: Shape;
      cells: POINTER TO ARRAY OF LONGINT;
      blocks: POINTER TO ARRAY OF SYSTEM.PTR;
      used, given: INTEGER
    END;

    Invoker = PROCEDURE (procedure: SYSTEM.PTR; VAR cells, result: LONGINT);

  (** Makes p a variable that is not on the heap. *)
  PROCEDURE At* (shape: Shape; adr: SYSTEM.ADDRESS; OUT p: Place);
  BEGIN p.shape := Shapes.Full(shape); p.adr := adr; p.block := NIL; p.depth := 0
  END At;

  (** Makes p a whole object on the heap. *)
  PROCEDURE Object* (shape: Shape; block: SYSTEM.PTR; OUT p: Place);
  BEGIN At(shape, SYSTEM.VAL(SYSTEM.ADDRESS, block), p); p.block := block
  END Object;

  (** The value of a pointer or procedure variable. *)
  PROCEDURE Pointer* (IN p: Place): SYSTEM.PTR;
    VAR x: SYSTEM.PTR;
  BEGIN SYSTEM.GET(p.adr, x); RETURN x
  END Pointer;

  (** The type tag of a record on the heap. *)
  PROCEDURE TagOf* (object: SYSTEM.PTR): PuckModules.Descriptor;
    VAR t: PuckModules.Descriptor;
  BEGIN SYSTEM.GET(SYSTEM.VAL(SYSTEM.ADDRESS, object) - SIZE(SYSTEM.PTR), t); RETURN t
  END TagOf;

  (** The number of elements of an array; 0 for an open one of C's kind. *)
  PROCEDURE Length* (IN p: Place): INTEGER;
    VAR len: INTEGER;
  BEGIN
    len := MAX(p.shape.detail, 0);
    IF Shapes.IsOpen(p.shape) & (p.block # NIL) & ~(Shapes.untagged IN p.shape.flags) THEN
      SYSTEM.GET(SYSTEM.VAL(SYSTEM.ADDRESS, p.block) - SIZE(INTEGER) * (p.depth + 1), len)
    END;
    RETURN len
  END Length;

  PROCEDURE First (IN p: Place; OUT element: Place);
  BEGIN element := p; element.shape := p.shape.base; INC(element.depth)
  END First;

  (** The bytes in a variable. *)
  PROCEDURE Size* (IN p: Place): SYSTEM.ADDRESS;
    VAR element: Place;
  BEGIN
    IF Shapes.IsOpen(p.shape) THEN First(p, element); RETURN Length(p) * Size(element) ELSE RETURN Shapes.Size(p.shape) END
  END Size;

  (** Moves p from an array to one of its elements. *)
  PROCEDURE Index* (VAR p: Place; index: INTEGER);
    VAR element: Place;
  BEGIN First(p, element); INC(element.adr, index * Size(element)); element.shape := Shapes.Full(element.shape); p := element
  END Index;

  (** Stores a pointer to a record, if its dynamic type fits. *)
  PROCEDURE PutPointer* (IN p: Place; x: SYSTEM.PTR): BOOLEAN;
    VAR fits: BOOLEAN;
  BEGIN
    fits := (x = NIL) OR (p.shape.form = Shapes.anyPointer) OR Shapes.Accepts(p.shape.base, TagOf(x));
    IF fits THEN SYSTEM.PUT(p.adr, x) END;
    RETURN fits
  END PutPointer;

  (** Copies a variable to one of an equal type, or a pointer to one that its record fits. *)
  PROCEDURE Assign* (IN target, source: Place): BOOLEAN;
    VAR fits: BOOLEAN;
  BEGIN
    IF Shapes.IsRecordPointer(target.shape) & Shapes.IsRecordPointer(source.shape) THEN
      RETURN PutPointer(target, Pointer(source))
    END;
    fits := Shapes.Equal(target.shape, source.shape) & ~Shapes.IsOpen(target.shape)
      & ~((target.shape.form = Shapes.record) & (target.shape.detail = Shapes.limited));
    IF fits THEN SYSTEM.MOVE(source.adr, target.adr, Size(target)) END;
    RETURN fits
  END Assign;

  (** The value of an integer or character variable. *)
  PROCEDURE Integer* (IN p: Place): LONGINT;
    VAR a: BYTE; b: SHORTINT; c: INTEGER; x: LONGINT;
  BEGIN
    CASE p.shape.size OF
      1: SYSTEM.GET(p.adr, a); x := a
    | 2: SYSTEM.GET(p.adr, b); x := b
    | 4: SYSTEM.GET(p.adr, c); x := c
    | 8: SYSTEM.GET(p.adr, x)
    END;
    IF p.shape.form IN {Shapes.char8, Shapes.char16, Shapes.uint8} THEN x := x MOD ASH(1, 8 * p.shape.size) END;
    RETURN x
  END Integer;

  (** Stores the low bits of x in an integer or character variable. *)
  PROCEDURE PutInteger* (IN p: Place; x: LONGINT);
  BEGIN
    CASE p.shape.size OF
      1: SYSTEM.PUT(p.adr, SHORT(SHORT(SHORT(x))))
    | 2: SYSTEM.PUT(p.adr, SHORT(SHORT(x)))
    | 4: SYSTEM.PUT(p.adr, SHORT(x))
    | 8: SYSTEM.PUT(p.adr, x)
    END
  END PutInteger;

  (** The string in an array of characters of either width; NIL if it has no 0X. *)
  PROCEDURE String* (IN p: Place): POINTER TO ARRAY OF CHAR;
    VAR s: POINTER TO ARRAY OF CHAR; i: INTEGER; element: Place;
  BEGIN
    NEW(s, Length(p));
    FOR i := 0 TO LEN(s^) - 1 DO
      element := p; Index(element, i); s[i] := CHR(Integer(element));
      IF s[i] = 0X THEN RETURN s END
    END;
    RETURN NIL
  END String;

  (** Stores a string in an array of characters of either width, if it fits. *)
  PROCEDURE PutString* (IN p: Place; IN s: ARRAY OF CHAR): BOOLEAN;
    VAR i: INTEGER; element: Place;
  BEGIN
    IF LEN(s$) >= Length(p) THEN RETURN FALSE END;
    FOR i := 0 TO LEN(s$) DO element := p; Index(element, i); PutInteger(element, ORD(s[i])) END;
    RETURN TRUE
  END PutString;

  (** Makes p a new variable of a type without pointers. If it is an open array, it has len elements. *)
  PROCEDURE New* (shape: Shape; len: INTEGER; OUT p: Place);
    VAR size: LONGINT;
  BEGIN
    IF Shapes.IsOpen(shape) THEN size := LONG(len) * shape.base.size ELSE size := shape.size END;
    Object(shape, PuckModules.Allocate("Meta", 0, 0, size, Shapes.header, 0), p);
    SYSTEM.PUT(p.adr - SIZE(INTEGER), len)
  END New;

  (** Starts a call of a procedure of this type. *)
  PROCEDURE Begin* (OUT call: Call; signature: Shape);
    VAR i, count: INTEGER; s: Shape;
  BEGIN
    count := 1;
    FOR i := 0 TO signature.count - 1 DO
      INC(count, 2); s := signature.items[i].shape;
      WHILE Shapes.IsOpen(s) DO INC(count); s := s.base END
    END;
    NEW(call.cells, count); NEW(call.blocks, signature.count);
    call.signature := signature; call.used := 0; call.given := 0
  END Begin;

  PROCEDURE NextCell (VAR call: Call): SYSTEM.ADDRESS;
  BEGIN INC(call.used); RETURN SYSTEM.ADR(call.cells[call.used - 1])
  END NextCell;

  PROCEDURE PassArray (VAR call: Call; formal: Shape; actual: Place; lengths: BOOLEAN): BOOLEAN;
    VAR element: Place;
  BEGIN
    WHILE Shapes.IsOpen(formal) & (actual.shape.form = Shapes.array) DO
      IF lengths & ~(Shapes.untagged IN formal.flags) THEN SYSTEM.PUT(NextCell(call), Length(actual)) END;
      formal := formal.base; First(actual, element); actual := element
    END;
    RETURN Shapes.Equal(formal, actual.shape)
  END PassArray;

  (** Adds the next argument, if its type fits. *)
  PROCEDURE Pass* (VAR call: Call; IN actual: Place): BOOLEAN;
    VAR formal: Shape; passing, kind: INTEGER; cell: Place;
  BEGIN
    formal := call.signature.items[call.given].shape;
    passing := call.signature.items[call.given].offset; kind := call.signature.items[call.given].visibility;
    call.blocks[call.given] := actual.block; INC(call.given);
    IF passing = asValue THEN At(formal, NextCell(call), cell); RETURN Assign(cell, actual) END;
    SYSTEM.PUT(NextCell(call), actual.adr);
    IF passing = withTag THEN SYSTEM.PUT(NextCell(call), Shapes.Tag(actual.shape)) END;
    IF (passing = withTag) OR (passing = asAddress) & (kind IN {value, in}) & (Shapes.Tag(formal) # NIL) THEN
      RETURN Shapes.Accepts(formal, Shapes.Tag(actual.shape))
    END;
    RETURN PassArray(call, formal, actual, passing = withLengths)
  END Pass;

  (** Calls a procedure that has all its arguments, and gives the bytes of its result. *)
  PROCEDURE Finish* (IN call: Call; procedure: SYSTEM.PTR; OUT result: LONGINT);
    VAR invoke: Invoker;
  BEGIN invoke := SYSTEM.VAL(Invoker, call.signature.code); invoke(procedure, call.cells[0], result)
  END Finish;

END PuckPlaces.
