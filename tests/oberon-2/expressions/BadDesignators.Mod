MODULE BadDesignators;
  TYPE
    Base = RECORD END; Left = RECORD (Base) x: INTEGER END; Right = RECORD (Base) END;
    P = POINTER TO Base; L = POINTER TO Left; R = POINTER TO Right;
  VAR
    i: INTEGER; x: REAL; b: BOOLEAN; ch: CHAR; a: ARRAY 3 OF INTEGER;
    heap: POINTER TO ARRAY OF CHAR;
    base: Base; p: P; l: L; r: R;
BEGIN
  i := a[3]; (*ERROR: outside 0..2*)
  i := a[x]; (*ERROR: integer*)
  i := a[0, 0]; (*ERROR: a has only 1 dimension*)
  ch := heap[-1]; (*ERROR: negative*)
  i := i.x; (*ERROR: not a record*)
  i := p.x; (*ERROR: no field*)
  i := a^[0]; (*ERROR: not a pointer*)
  i := base(Left).x; (*ERROR: no dynamic type*)
  r := l(R); (*ERROR: not an extension*)
  i := p(Left).x; (*ERROR: not an extension*)
  b := l IS P; (*ERROR: not an extension*)
  b := heap IS P; (*ERROR: heap has no dynamic type*)
  i := INTEGER; (*ERROR: a type*)
  b := ~i (*ERROR: does not apply*)
END BadDesignators.
