MODULE InterfaceErrors;
  IMPORT SYSTEM;

  TYPE
    Nothing = RECORD [untagged] END;
    Shape = EXTENSIBLE RECORD sides: INTEGER END;
    Pair = RECORD [untagged] a, b: INTEGER END;
    Row = ARRAY 4 OF INTEGER;
    TakesText = PROCEDURE (IN s: ARRAY OF SHORTCHAR);
    TakesPair = PROCEDURE (p: Pair);
    Test = PROCEDURE [ccall] (c: SHORTCHAR): BOOLEAN;
    Bytes = POINTER TO ARRAY [untagged] OF BYTE;

  VAR test: Test; own: TakesText; bytes: Bytes; row: Row; pair: POINTER TO Pair; n: INTEGER;

  PROCEDURE Empty ["empty"] (x: Nothing); (*ERROR: no empty structs*)
  PROCEDURE Text ["text"] (p: TakesText); (*ERROR: C cannot call*)
  PROCEDURE Both ["both"] (p: TakesPair); (*ERROR: PROCEDURE [ccall]*)
  PROCEDURE Rows ["rows"] (): Row; (*ERROR: a function cannot return an array or a record*)
  PROCEDURE Puts ["puts"] (IN s: ARRAY OF SHORTCHAR);
  PROCEDURE Make ["make"] (): Pair;

  PROCEDURE [ccall] Sum (IN a: ARRAY OF INTEGER); (*ERROR: ARRAY [untagged] OF INTEGER*)
  END Sum;

  PROCEDURE [ccall] Draw (VAR s: Shape); (*ERROR: no type tag*)
  END Draw;

  PROCEDURE IsBlank (c: SHORTCHAR): BOOLEAN;
  BEGIN RETURN c = " "
  END IsBlank;

BEGIN
  test := IsBlank; (*ERROR: write PROCEDURE [ccall] for both*)
  own := Puts; (*ERROR: cannot assign PROCEDURE (IN ARRAY OF SHORTCHAR) to own*)
  bytes := row; (*ERROR: cannot assign Row to bytes*)
  bytes := "text"; (*ERROR: cannot assign Shortstring to bytes*)
  pair := SYSTEM.ADR(n); (*ERROR: cannot assign LONGINT to pair*)
  NEW(pair); (*ERROR: untagged*)
  Make().a := 1 (*ERROR: Make().a is not a variable*)
END InterfaceErrors.
