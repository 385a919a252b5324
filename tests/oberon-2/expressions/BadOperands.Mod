MODULE BadOperands;
  TYPE Base = RECORD END; Left = RECORD (Base) END; Right = RECORD (Base) END;
  VAR
    i: INTEGER; x: REAL; b: BOOLEAN; ch: CHAR; s: SET; a, c: ARRAY 3 OF INTEGER;
    text: ARRAY 4 OF CHAR; heap: POINTER TO ARRAY OF CHAR; base: Base;
    l: POINTER TO Left; r: POINTER TO Right; f: PROCEDURE; g: PROCEDURE (): BOOLEAN;
BEGIN
  b := i & b; (*ERROR: & does not apply*)
  b := g OR b; (*ERROR: add ()*)
  b := -b; (*ERROR*)
  i := x DIV 2; (*ERROR*)
  i := i MOD x; (*ERROR*)
  i := i MOD 0; (*ERROR: division by zero*)
  x := x / 0; (*ERROR: division by zero*)
  ch := ch + 1; (*ERROR*)
  text := "a" + "b"; (*ERROR*)
  text := text$; (*ERROR: Oberon-2 has no*)
  s := s + 1; (*ERROR*)
  s := s DIV s; (*ERROR*)
  s := {32}; (*ERROR: outside 0..31*)
  s := {-1 .. 3}; (*ERROR: outside 0..31*)
  s := {ch}; (*ERROR*)
  b := ch IN s; (*ERROR*)
  b := s <= s; (*ERROR*)
  b := b < TRUE; (*ERROR*)
  b := ch = 65; (*ERROR*)
  b := ch = "ab"; (*ERROR*)
  b := text = ch; (*ERROR*)
  b := heap = "ab"; (*ERROR*)
  b := a = c; (*ERROR*)
  b := base = base; (*ERROR*)
  b := l = r; (*ERROR*)
  b := l < NIL; (*ERROR*)
  b := f = g; (*ERROR*)
  b := i = NIL (*ERROR*)
END BadOperands.
