MODULE BadDeclarations;
  VAR n: INTEGER;
  CONST
    early = late; (*ERROR: before its declaration*)
    late = 1;
    self = self + 1; (*ERROR: self is used before its declaration*)
    varying = n; (*ERROR: constant*)
    zero = 1 DIV 0; (*ERROR: division by zero*)
    huge = MAX(LONGINT) + 1; (*ERROR: too large*)
    marked- = 1; (*ERROR: the mark '-' is for variables, fields and methods*)
    n = 2; (*ERROR: twice*)
  TYPE
    Open = ARRAY OF CHAR;
    Empty = ARRAY 0 OF CHAR; (*ERROR: length*)
    Fraction = ARRAY 1.5 OF CHAR; (*ERROR: integer*)
    Rows = ARRAY 2 OF Open; (*ERROR: open array*)
    Ahead = ARRAY 2 OF Base; (*ERROR: before its declaration*)
    Base = RECORD x: INTEGER END;
    Twice = RECORD y, y: CHAR END; (*ERROR: twice*)
    Hiding = RECORD (Base) x: CHAR END; (*ERROR: base type*)
    Nest = RECORD inner: Nest END; (*ERROR: Nest contains itself*)
    OnArray = RECORD (Open) END; (*ERROR: only extend a record*)
    Ref = POINTER TO Base;
    OnPointer = RECORD (Ref) END; (*ERROR: name the record*)
    Field = RECORD text: Open END; (*ERROR: open array*)
    ToInteger = POINTER TO INTEGER; (*ERROR: record or an array*)
    Dangling = POINTER TO Missing; (*ERROR: not declared*)
    Maker = PROCEDURE (): Base; (*ERROR: cannot return*)
    Final = EXTENSIBLE RECORD END; (*ERROR: Oberon-2 has no*)
    Valued = late; (*ERROR: not a type*)
  VAR
    open: Open; (*ERROR: open array*)
    byte: BYTE; (*ERROR: Oberon-2 has no BYTE*)
    unsized: ARRAY size OF INTEGER; (*ERROR: not declared*)

  PROCEDURE Vast;
    VAR cube: ARRAY 2000000000, 2000000000, 2000000000 OF LONGINT; (*ERROR: NEW*)
  END Vast;

  PROCEDURE Unsized;
    VAR table: ARRAY 2, width OF INTEGER; (*ERROR: not declared*)
      after: INTEGER;
  END Unsized;

  PROCEDURE Locals (a: INTEGER);
    VAR a: CHAR; (*ERROR: twice*)
      b*: CHAR; (*ERROR: local*)
  END Locals;

BEGIN
  b := "b" (*ERROR: not declared*)
END BadDeclarations.
