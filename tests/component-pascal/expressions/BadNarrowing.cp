MODULE BadNarrowing;
  CONST million = ENTIER(1.0E6);
  VAR i: INTEGER; s: SHORTINT; a: ARRAY 100000 OF BYTE;
BEGIN
  i := SHORT(million); i := SHORT(-million + 1); i := SHORT(MAX(LONGINT) DIV 10000000000);
  i := SHORT(LONG(100000)); i := SHORT(MAX(million, 3)); i := SHORT(ASH(million, 1));
  i := SHORT(MAX(INTEGER)); (*ERROR: MAX(INTEGER) does not fit SHORTINT*)
  i := SHORT((100000)); (*ERROR: does not fit SHORTINT*)
  i := SHORT(1000 * (99 + 1)); (*ERROR: does not fit SHORTINT*)
  i := SHORT(LEN(a)); (*ERROR: does not fit SHORTINT*)
  s := SHORT(SHORT(million)); (*ERROR: does not fit SHORTINT*)
  i := i * LONG(2) (*ERROR: cannot assign LONGINT*)
END BadNarrowing.
