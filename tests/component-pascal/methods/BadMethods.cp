MODULE BadMethods;
  TYPE
    Base* = POINTER TO ABSTRACT RECORD field: INTEGER END;
    Ext* = POINTER TO EXTENSIBLE RECORD (Base) own: INTEGER END;
    Middle = POINTER TO ABSTRACT RECORD (Base) END;
    Final = POINTER TO RECORD (Ext) END;
    Lazy = POINTER TO RECORD (Base) END; (*ERROR: Area, Copy*)
    Clash = POINTER TO RECORD (Ext) Draw: INTEGER END; (*ERROR: Draw is declared already*)
    Plain = EXTENSIBLE RECORD END; PlainExt = RECORD (Plain) END; PlainLink = POINTER TO Plain;
    Row = POINTER TO ARRAY 3 OF INTEGER;
  VAR base: Base; plain: Plain; i: INTEGER;

  PROCEDURE (b: Base) Area (): INTEGER, NEW, ABSTRACT;
  PROCEDURE (b: Base) Copy (): Base, NEW, ABSTRACT;
  PROCEDURE (b: Base) Notify, NEW, EMPTY;
  PROCEDURE (b: Base) Draw* (n: INTEGER), NEW, EXTENSIBLE; END Draw;
  PROCEDURE (b: Base) Move (n: INTEGER), NEW, EXTENSIBLE; END Move;
  PROCEDURE (b: Base) Fixed, NEW; END Fixed;
  PROCEDURE (VAR p: Plain) Change, NEW, EXTENSIBLE; END Change;
  PROCEDURE (p: PlainLink) Linked, NEW; END Linked;

  PROCEDURE (n: INTEGER) R1, NEW; END R1; (*ERROR: a receiver must be*)
  PROCEDURE (p: Plain) R2, NEW; END R2; (*ERROR: a receiver must be*)
  PROCEDURE (VAR b: Base) R3, NEW; END R3; (*ERROR: a receiver must be*)
  PROCEDURE (r: Row) R4, NEW; END R4; (*ERROR: a receiver must be*)
  PROCEDURE (a: ANYPTR) R5, NEW; END R5; (*ERROR: in its own module*)
  PROCEDURE (b: Base) R6 (b: INTEGER), NEW; END R6; (*ERROR: b is declared twice*)

  PROCEDURE (b: Base) field, NEW; END field; (*ERROR: field is declared twice*)
  PROCEDURE (b: Base) Fixed, NEW; END Fixed; (*ERROR: Fixed is declared twice*)
  PROCEDURE (f: Final) own, NEW; END own; (*ERROR: own is declared already*)
  PROCEDURE (b: Base) Fresh; END Fresh; (*ERROR: needs the attribute NEW*)
  PROCEDURE (e: Ext) Notfy; END Notfy; (*ERROR: did you mean Notify?*)
  PROCEDURE (e: Ext) Move (n: INTEGER), NEW; END Move; (*ERROR: must not have the attribute NEW*)
  PROCEDURE (e: Ext) Fixed; END Fixed; (*ERROR: is final*)
  PROCEDURE (e: Ext) Draw (n: INTEGER), EXTENSIBLE; END Draw; (*ERROR: must be exported*)
  PROCEDURE (f: Final) Draw (n: LONGINT); END Draw; (*ERROR: must match*)
  PROCEDURE (e: Ext) Area (): SHORTINT; BEGIN RETURN 0 END Area; (*ERROR: must return INTEGER*)
  PROCEDURE (e: Ext) Copy (): ANYPTR; BEGIN RETURN e END Copy; (*ERROR: must return Base*)
  PROCEDURE (IN p: PlainExt) Change; END Change; (*ERROR: of the same kind*)

  PROCEDURE (e: Ext) A1, NEW, ABSTRACT; (*ERROR: must be ABSTRACT too*)
  PROCEDURE (m: Middle) Move (n: INTEGER), ABSTRACT; (*ERROR: can only redefine an ABSTRACT one*)
  PROCEDURE (m: Middle) Notify, ABSTRACT; (*ERROR: can only redefine an ABSTRACT one*)
  PROCEDURE (m: Middle) Draw (n: INTEGER), EMPTY; (*ERROR: an EMPTY or ABSTRACT one*)
  PROCEDURE (b: Base) E1 (): INTEGER, NEW, EMPTY; (*ERROR: neither a result nor an OUT parameter*)
  PROCEDURE (b: Base) E2 (OUT n: INTEGER), NEW, EMPTY; (*ERROR: neither a result nor an OUT parameter*)
  PROCEDURE (f: Final) E3, NEW, EMPTY; (*ERROR: cannot have a new EMPTY method*)
  PROCEDURE (f: Final) E4, NEW, EXTENSIBLE; END E4; (*ERROR: cannot have an EXTENSIBLE method*)

  PROCEDURE^ (b: Base) Lost, NEW; (*ERROR: never follows*)
  PROCEDURE^ (VAR p: Plain) Kind, NEW;
  PROCEDURE (p: PlainLink) Kind, NEW; END Kind; (*ERROR: differs from its forward declaration*)

  PROCEDURE (m: Middle) Supers (other: Middle), NEW;
    PROCEDURE (b: Base) Local, NEW; END Local; (*ERROR: at the level of the module*)
  BEGIN
    i := m.Area^(); (*ERROR: Area is ABSTRACT in the base type*)
    m.Notify^; (*ERROR: Notify is EMPTY in the base type*)
    m.Supers^(m); (*ERROR: has no method Supers*)
    other.Move^(1); (*ERROR: only possible on the receiver*)
    m.Later (*ERROR: Later is used before its declaration*)
  END Supers;

  PROCEDURE (b: Base) Later, NEW; END Later;

  PROCEDURE (IN p: Plain) Look, NEW;
  BEGIN
    p.Change; (*ERROR: p is an IN parameter*)
    p.Linked (*ERROR: has a pointer receiver*)
  END Look;

BEGIN
  Fixed; (*ERROR: Fixed is not declared*)
  base.Move^(1); (*ERROR: only possible on the receiver*)
  base.Supers(NIL); (*ERROR: Base has no field or method Supers*)
  i := base.Area (*ERROR: add ()*)
END BadMethods.
