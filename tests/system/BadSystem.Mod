MODULE BadSystem;
  IMPORT SYSTEM;

  TYPE Open = ARRAY OF CHAR;
  VAR
    i: INTEGER; x: REAL; b: BOOLEAN; text: ARRAY 4 OF CHAR; at: SYSTEM.ADDRESS;
    byte: SYSTEM.BYTE; any: SYSTEM.PTR; p: POINTER TO RECORD END; open: POINTER TO Open;

BEGIN
  i := SYSTEM.ADR(x); (*ERROR: SYSTEM.ADDRESS*)
  i := SYSTEM.ADR(x) + 4; (*ERROR: SYSTEM.ADDRESS*)
  at := SYSTEM.ADR(i + 1); (*ERROR: not a variable*)
  at := ADR(i); (*ERROR: not declared*)
  b := SYSTEM.BIT(p, 0); (*ERROR: SYSTEM.BIT needs an integer*)
  b := SYSTEM.CC(i); (*ERROR: constant*)
  x := SYSTEM.LSH(x, 1); (*ERROR: SYSTEM.LSH needs an integer, a character or a set*)
  i := SYSTEM.ROT(i, x); (*ERROR: SYSTEM.ROT needs an integer*)
  i := SYSTEM.VAL(i, x); (*ERROR: not a type*)
  text := SYSTEM.VAL(Open, i); (*ERROR: fixed size*)
  SYSTEM.GET(at, text); (*ERROR: basic type*)
  SYSTEM.GET(at, 1); (*ERROR: not a variable*)
  SYSTEM.PUT(at, "ab"); (*ERROR: basic type*)
  SYSTEM.GETREG(i, i); (*ERROR: constant*)
  SYSTEM.PUTREG(0, text); (*ERROR: basic type*)
  SYSTEM.MOVE(text, at, 1); (*ERROR: SYSTEM.MOVE needs an integer*)
  SYSTEM.NEW(open, 4); (*ERROR: fixed size*)
  SYSTEM.LED(1); (*ERROR: has no LED*)
  byte := i; (*ERROR: cannot assign INTEGER to byte*)
  i := byte; (*ERROR: cannot assign SYSTEM.BYTE to i*)
  p := any; (*ERROR: cannot assign SYSTEM.PTR to p*)
  NEW(any) (*ERROR: NEW needs a pointer variable*)
END BadSystem.
