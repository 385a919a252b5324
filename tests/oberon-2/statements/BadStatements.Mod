MODULE BadStatements;
  CONST limit = 3;
  TYPE Base = RECORD END; More = RECORD (Base) x: INTEGER END; P = POINTER TO Base; M = POINTER TO More;
  VAR
    s: SHORTINT; i: INTEGER; l: LONGINT; x: REAL; y: LONGREAL; ch: CHAR; set: SET;
    text: ARRAY 3 OF CHAR; twin: ARRAY 3 OF CHAR; base: Base; more: More; p: P; m: M;
    heap: POINTER TO ARRAY OF CHAR; other: POINTER TO ARRAY OF CHAR;

  PROCEDURE Fill (VAR a, b: ARRAY OF INTEGER);
  BEGIN a := b (*ERROR: cannot assign*)
  END Fill;

  PROCEDURE Proper;
  BEGIN RETURN 1 (*ERROR: only a function*)
  END Proper;

  PROCEDURE Function (): INTEGER;
  BEGIN
    RETURN; (*ERROR: must return a value*)
    RETURN l; (*ERROR: SHORT*)
    i := 0 RETURN i (*ERROR: RETURN clause*)
  END Function;

BEGIN
  limit := 4; (*ERROR: not a variable*)
  Proper := NIL; (*ERROR: not a variable*)
  s := i; (*ERROR: SHORT*)
  s := 40000; (*ERROR: does not fit*)
  l := x; (*ERROR: ENTIER*)
  x := y; (*ERROR: SHORT*)
  x := 1.0D0; (*ERROR: 1.0D0 does not fit REAL*)
  ch := 65; (*ERROR: CHR*)
  ch := ""; (*ERROR: cannot assign string to ch*)
  set := 1; (*ERROR: cannot assign SHORTINT to set*)
  text := ch; (*ERROR: cannot assign CHAR to text*)
  text := twin; (*ERROR: COPY*)
  heap := other; (*ERROR: written out separately*)
  more := base; (*ERROR: cannot assign Base to more*)
  m := p; (*ERROR: guard*)
  base := p; (*ERROR: cannot assign P to base*)
  i := NIL; (*ERROR: cannot assign NIL to i*)
  i := Function; (*ERROR: add ()*)
  i; (*ERROR: not a procedure*)
  IF i THEN END; (*ERROR: BOOLEAN*)
  WHILE p DO END; (*ERROR: BOOLEAN*)
  REPEAT UNTIL 1; (*ERROR: BOOLEAN*)
  CASE x OF 1: END; (*ERROR: expected an integer or a character, found REAL*)
  CASE i OF "a": END; (*ERROR: label*)
  CASE ch OF 1: END; (*ERROR: label*)
  CASE s OF 40000: END; (*ERROR: does not fit*)
  CASE i OF s: END; (*ERROR: constant*)
  CASE i OF 1 .. 5: | limit: END; (*ERROR: 3 has a label*)
  CASE ch OF "z" .. "a": END; (*ERROR: empty*)
  CASE p OF M: END; (*ERROR: use WITH*)
  FOR x := 1 TO 2 DO END; (*ERROR: expected an integer, found REAL*)
  FOR ch := "a" TO "z" DO END; (*ERROR: expected an integer, found CHAR*)
  FOR i := 1 TO l DO END; (*ERROR: cannot count to or from LONGINT with i*)
  FOR i := 1 TO 2 BY 0 DO END; (*ERROR: zero*)
  FOR i := 1 TO 2 BY s DO END; (*ERROR: constant*)
  WHILE TRUE DO EXIT END; (*ERROR: LOOP*)
  WITH base: More DO END; (*ERROR: no dynamic type*)
  WITH m: P DO END; (*ERROR: not an extension*)
  WITH p: M DO ELSE p.x := 1 END (*ERROR: no field*)
END BadStatements.
