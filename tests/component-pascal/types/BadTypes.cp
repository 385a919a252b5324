MODULE BadTypes;
  TYPE
    Final = RECORD x: INTEGER END;
    Open = EXTENSIBLE RECORD x: INTEGER END;
    Abstract = ABSTRACT RECORD END;
    Text = ARRAY OF CHAR;

    Same = Same; (*ERROR: declared as itself*)
    Ping = Pong; Pong = Ping; (*ERROR: declared as itself*)
    Array = ARRAY 2 OF Array; (*ERROR: Array contains itself*)
    Record = RECORD r: Record END; (*ERROR: Record contains itself*)
    Outer = RECORD inner: Inner END; (*ERROR: Outer contains itself*)
    Inner = RECORD outers: ARRAY 2 OF Outer END;
    Parent = EXTENSIBLE RECORD child: Child END; (*ERROR: Parent contains itself*)
    Child = RECORD (Parent) END;
    Own = EXTENSIBLE RECORD (Own) END; (*ERROR: cannot extend itself*)
    OwnPointer = POINTER TO EXTENSIBLE RECORD (OwnPointer) END; (*ERROR: cannot extend itself*)
    Sized = ARRAY SIZE(Sized) OF BYTE; (*ERROR: not known yet*)

    A1 = ARRAY 0 OF CHAR; (*ERROR: between 1 and 2147483647, not 0*)
    A2 = ARRAY 3, -1 OF CHAR; (*ERROR: not -1*)
    A3 = ARRAY 80000000L OF CHAR; (*ERROR: not 2147483648*)
    A4 = ARRAY 2.0 OF CHAR; (*ERROR: expected an integer, found REAL*)
    A5 = ARRAY 2 OF Text; (*ERROR: an open array can only be*)
    A6 = ARRAY 2 OF Abstract; (*ERROR: Abstract is ABSTRACT*)

    R1 = RECORD (Final) END; (*ERROR: neither EXTENSIBLE nor ABSTRACT*)
    R2 = RECORD (INTEGER) END; (*ERROR: can only extend a record*)
    R3 = ABSTRACT RECORD (Open) END; (*ERROR: must be ABSTRACT, and Open is not*)
    R4 = RECORD (Open) x: CHAR END; (*ERROR: x is declared already, in the base type Open*)
    R5 = RECORD text: Text END; (*ERROR: an open array can only be*)
    R6 = RECORD a: Abstract END; (*ERROR: Abstract is ABSTRACT*)
    R7 = RECORD a: ANYREC END; (*ERROR: ANYREC is ABSTRACT*)

    P1 = POINTER TO INTEGER; (*ERROR: must point to a record or an array*)
    P2 = POINTER TO ANYPTR; (*ERROR: must point to a record or an array*)
    P3 = POINTER TO P3; (*ERROR: must point to a record or an array*)

    F1 = PROCEDURE (): Final; (*ERROR: cannot return an array or a record*)
    F2 = PROCEDURE (): ARRAY 2 OF CHAR; (*ERROR: cannot return an array or a record*)
    F3 = PROCEDURE (a: Abstract); (*ERROR: Abstract is ABSTRACT*)
    F4 = PROCEDURE (a: ANYREC); (*ERROR: ANYREC is ABSTRACT*)

  VAR
    n: INTEGER;
    sized: ARRAY n OF CHAR; (*ERROR: must be a constant*)
    text: ARRAY OF CHAR; (*ERROR: an open array can only be*)
    abstract: Abstract; (*ERROR: Abstract is ABSTRACT*)

  PROCEDURE Vast;
    VAR vast: ARRAY 40000000H, 40000000H, 40000000H OF LONGINT; (*ERROR: allocate it with NEW*)
  END Vast;

END BadTypes.
