MODULE BadClassic;
  VAR s: SHORTINT; i: INTEGER; l: LONGINT; ch: CHAR; open: POINTER TO ARRAY OF CHAR;
BEGIN
  s := 128; (*ERROR: does not fit SHORTINT*)
  s := s + 128; (*ERROR: SHORT*)
  s := ORD(ch); (*ERROR: SHORT*)
  i := 8000H; (*ERROR: does not fit INTEGER*)
  i := LEN(open^); (*ERROR: SHORT*)
  l := 2147483648; (*ERROR: does not fit LONGINT*)
  l := LONG(l); (*ERROR: LONG needs a value of a type that has a longer one*)
  FOR s := 0 TO 200 DO END (*ERROR: does not fit*)
END BadClassic.
