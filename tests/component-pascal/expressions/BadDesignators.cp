MODULE BadDesignators;
  IMPORT Out;

  CONST text = "abc";
  TYPE
    Base = EXTENSIBLE RECORD x: INTEGER END; Ext = RECORD (Base) y: INTEGER END;
    P = POINTER TO Base; Q = POINTER TO Ext; Other = POINTER TO RECORD END;
    Chars = POINTER TO ARRAY OF CHAR;
  VAR i: INTEGER; c: CHAR; yes: BOOLEAN; a: ARRAY 3 OF INTEGER; s: ARRAY 3 OF CHAR;
    r: Base; p: P; q: Q; chars: Chars; any: ANYPTR;

  PROCEDURE Proper;
  END Proper;

  PROCEDURE F (): INTEGER;
  BEGIN RETURN 0
  END F;

  PROCEDURE Tests (VAR v: Base; IN w: Base; OUT o: Base; copy: Base);
  BEGIN
    yes := (v IS Ext) & (w(Ext).y = 0);
    yes := o IS Ext; (*ERROR: o has no dynamic type*)
    yes := copy IS Ext; (*ERROR: copy has no dynamic type*)
    yes := v IS Q; (*ERROR: Q is not an extension of Base*)
    w(Ext).y := 0 (*ERROR: w is an IN parameter*)
  END Tests;

BEGIN
  i := a[3]; (*ERROR: index 3 is outside 0..2*)
  i := a[-1]; (*ERROR: index -1 is outside 0..2*)
  c := chars[-1]; (*ERROR: index -1 is negative*)
  i := a[1.0]; (*ERROR: expected an integer, found REAL*)
  i := a[c]; (*ERROR: expected an integer, found CHAR*)
  i := a[0, 0]; (*ERROR: a has only 1 dimension*)
  i := i[0]; (*ERROR: i is INTEGER, not an array*)
  i := a(0); (*ERROR: square brackets*)
  c := text[0]; (*ERROR: not an array*)
  i := i.x; (*ERROR: i is INTEGER, not a record*)
  i := p.y; (*ERROR: P has no field or method y*)
  i := any.x; (*ERROR: ANYPTR has no field or method x*)
  i := r^.x; (*ERROR: r is Base, not a pointer*)
  s := a$; (*ERROR: not an array of characters*)
  s := text$; (*ERROR: not an array of characters*)
  s$ := "a"; (*ERROR: s$ is not a variable*)
  i := r(Ext).y; (*ERROR: r has no dynamic type*)
  i := p^(Ext).y; (*ERROR: p^ has no dynamic type*)
  i := p(Ext).y; (*ERROR: Ext is not an extension of P*)
  p := q(P); (*ERROR: P is not an extension of Q*)
  q := p(Q, Q); (*ERROR: one type*)
  yes := p IS Other; (*ERROR: Other is not an extension of P*)
  yes := p IS q; (*ERROR: q is not a type*)
  yes := i IS INTEGER; (*ERROR: i has no dynamic type*)
  yes := chars IS Chars; (*ERROR: chars has no dynamic type*)
  yes := NIL IS P; (*ERROR: NIL has no dynamic type*)
  i := Out; (*ERROR: Out is a module, not a value*)
  i := INTEGER(c); (*ERROR: INTEGER is a type, not a value*)
  i := Proper(); (*ERROR: has no result*)
  i := F; (*ERROR: add ()*)
  i := F + 1; (*ERROR: add ()*)
  F() := 1 (*ERROR: F() is not a variable*)
END BadDesignators.
