MODULE BadShortening;
  VAR i: INTEGER; c: CHAR; s: ARRAY 8 OF CHAR;
BEGIN
  i := SHORT(MAX(INTEGER)); (*ERROR: does not fit SHORTINT*)
  i := i + LONG(100000); (*ERROR: cannot assign LONGINT*)
  c := SHORT("a"); (*ERROR: a type that has a shorter one*)
  s := SHORT("abc") (*ERROR: a type that has a shorter one*)
END BadShortening.
