MODULE* BadAdditions; (*ERROR: star*)
  (* With --strict, the final report holds, but for the forms that only the first has. *)
  IMPORT SYSTEM;

  CONST
    one = 3FF0000000000000R; (*ERROR: R or S*)
    word = 2 * SIZE(INTEGER); (*ERROR: SIZE in a constant*)
    lowest = -9223372036854775808; (*ERROR: lowest integer*)

  VAR early: Name; (*ERROR: declared later*)

  TYPE
    Name = ARRAY 8 OF CHAR;
    Raw = RECORD [untagged] END; (*ERROR: system flags*)
    Small = SYSTEM.INT8; (*ERROR: has no INT8*)
    Sealed = LIMITED RECORD END;
    Open = RECORD (Sealed) END; (*ERROR: not LIMITED itself*)
    Inner = EXTENSIBLE RECORD END;
    Outer* = RECORD (Inner) END; (*ERROR: hidden record*)
    Shape* = POINTER TO ABSTRACT RECORD END;
    Disc* = POINTER TO ABSTRACT RECORD (Shape) END;

  VAR
    EMPTY: INTEGER; (*ERROR: reserved words*)
    a, b: Sealed; text: POINTER TO ARRAY OF CHAR; shape: Shape; i: INTEGER; long: LONGINT; x: SHORTREAL; s: SET;

  PROCEDURE ^ (s: Shape) Late; (*ERROR: other attributes*)
  PROCEDURE (s: Shape) Secret, NEW, ABSTRACT; (*ERROR: hidden ABSTRACT*)
  PROCEDURE (s: Shape) Draw-, NEW, EMPTY;
  PROCEDURE (s: Shape) Own, NEW, EMPTY;
  PROCEDURE (d: Disc) Draw*, EMPTY; (*ERROR: another export mark*)
  PROCEDURE (d: Disc) Own*, EMPTY; (*ERROR: another export mark*)
  PROCEDURE (d: Disc) FINALIZE*, EMPTY; (*ERROR: another export mark*)
  PROCEDURE (s: Shape) Late, NEW; END Late;

  PROCEDURE Count (IN n: INTEGER); END Count; (* as in 1997 *)
  PROCEDURE Greet (IN name: Name); END Greet;
  PROCEDURE Make (OUT d: Disc); END Make;

BEGIN
  a := b; (* as in 1997 *)
  text := "abc"; (* as in 1997 *)
  IF text < "abc" THEN END; (* as in 1997 *)
  text^ := text + "s"; (* as in 1997 *)
  Greet("Ada"); (*ERROR: IN parameter of fixed length*)
  Make(shape); (* as in 1997 *)
  INC(i, long); (*ERROR: wider type*)
  x := SHORT(x); (* as in 1997 *)
  i := LEN(Name); (*ERROR: not an array*)
  s := +s; (*ERROR: plus sign*)
  i := SIZE(Name) + LEN("abc") + LEN(text); text^ := text$ + "s"; INC(long, i);
  RETURN (*ERROR: body of a module*)
END BadAdditions.
