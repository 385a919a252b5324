MODULE BadOperands;
  TYPE Base = RECORD END; Left = RECORD (Base) END; Right = RECORD (Base) END;
  VAR
    i: INTEGER; x: REAL; b: BOOLEAN; ch: CHAR; s: SET; a, c: ARRAY 3 OF INTEGER;
    text: ARRAY 4 OF CHAR; heap: POINTER TO ARRAY OF CHAR; base: Base;
    l: POINTER TO Left; r: POINTER TO Right; f: PROCEDURE; g: PROCEDURE (): BOOLEAN;
BEGIN
  b := i & b; (*ERROR: & does not apply*)
  b := g OR b; (*ERROR: add ()*)
  b := -b; (*ERROR: - does not apply to BOOLEAN*)
  i := x DIV 2; (*ERROR: DIV does not apply to REAL and SHORTINT*)
  i := i MOD x; (*ERROR: MOD does not apply to INTEGER and REAL*)
  i := i MOD 0; (*ERROR: division by zero*)
  x := x / 0; (*ERROR: division by zero*)
  ch := ch + 1; (*ERROR: + does not apply to CHAR and SHORTINT*)
  text := "a" + "b"; (*ERROR: + does not apply to string and string*)
  text := text$; (*ERROR: Oberon-2 has no*)
  s := s + 1; (*ERROR: + does not apply to SET and SHORTINT*)
  s := s DIV s; (*ERROR: DIV does not apply to SET and SET*)
  s := {32}; (*ERROR: outside 0..31*)
  s := {-1 .. 3}; (*ERROR: outside 0..31*)
  s := {ch}; (*ERROR: expected an integer, found CHAR*)
  b := ch IN s; (*ERROR: IN does not apply to CHAR and SET*)
  b := s < s; (*ERROR: < does not apply to SET and SET*)
  b := b < TRUE; (*ERROR: < does not apply to BOOLEAN and BOOLEAN*)
  b := ch = 65; (*ERROR: = does not apply to CHAR and SHORTINT*)
  b := ch = "ab"; (*ERROR: = does not apply to CHAR and string*)
  b := text = ch; (*ERROR: = does not apply to ARRAY 4 OF CHAR and CHAR*)
  b := heap = "ab"; (*ERROR: = does not apply to POINTER TO ARRAY OF CHAR and string*)
  b := a = c; (*ERROR: = does not apply to ARRAY 3 OF INTEGER and ARRAY 3 OF INTEGER*)
  b := base = base; (*ERROR: = does not apply to Base and Base*)
  b := l = r; (*ERROR: = does not apply to POINTER TO Left and POINTER TO Right*)
  b := l < NIL; (*ERROR: < does not apply to POINTER TO Left and NIL*)
  b := f = g; (*ERROR: = does not apply to PROCEDURE and PROCEDURE (): BOOLEAN*)
  b := i = NIL (*ERROR: = does not apply to INTEGER and NIL*)
END BadOperands.
