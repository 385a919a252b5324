MODULE Slips;
  TYPE Node = POINTER TO NodeDesc; NodeDesc = EXTENSIBLE RECORD END; Leaf = RECORD (NodeDesc) END;
  VAR node: Node; row: ARRAY 3 OF INTEGER; i: INTEGER; c: CHAR; s: ARRAY 8 OF CHAR;

  PROCEDURE Fill (VAR a: ARRAY OF INTEGER);
  END Fill;

BEGIN
  Fill((row)); (*ERROR: (row) is not a variable*)
  ABS(1); (*ERROR: its result must be used*)
  ORD(c); (*ERROR: its result must be used*)
  i := row[1, 2]; (*ERROR: row has only 1 dimension*)
  i := INTEGER(c); (*ERROR: the name of a type does not convert*)
  s := s + c; (*ERROR: only a constant character is a string*)
  ASSERT(node IS Leaf) (*ERROR: a pointer is tested against a pointer type*)
END Slips.
