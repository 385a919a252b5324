(* Section 10.3 *)
MODULE Predeclared;
  IMPORT Out;

  VAR
    s: SHORTINT; i, calls: INTEGER; l: LONGINT; x: REAL; y: LONGREAL; ch: CHAR; set: SET;
    small: ARRAY 4 OF CHAR; large: ARRAY 9 OF CHAR; counts: ARRAY 3 OF INTEGER;
    heap: POINTER TO ARRAY OF ARRAY OF CHAR; rows: ARRAY 1, 2, 5 OF SET;

  PROCEDURE Next (): INTEGER;
  BEGIN INC(calls); RETURN calls
  END Next;

BEGIN
  s := -5; s := ABS(s); x := -1.5; x := ABS(x); ASSERT((s = 5) & (x = 1.5));
  i := -5; ASSERT((ASH(i, 2) = -20) & (ASH(i, -1) = -3) & (ASH(i, 0) = -5) & (ASH(i, -100) = -1));
  ASSERT(ASH(s, 40) = 5497558138880); ASSERT(ASH(1000, i) = 31);
  ASSERT(ODD(i) & ~ODD(i + 1));

  ch := "a"; ASSERT(CAP(ch) = "A"); ch := "Z"; ASSERT(CAP(ch) = "Z");
  ch := "{"; ASSERT(CAP(ch) = "{"); ch := 0E9X; ASSERT((CAP(ch) = ch) & (ORD(ch) = 233));
  i := 256 + 66; ASSERT(CHR(i) = "B");

  ASSERT((ENTIER(x) = 1) & (ENTIER(-x) = -2)); y := -4.0D12; ASSERT(ENTIER(y) = -4000000000000);
  s := MAX(SHORTINT); ASSERT(LONG(s) + 1 = 32768); i := MAX(INTEGER); ASSERT(LONG(i) + 1 = 2147483648);
  l := 100000005H; ASSERT(SHORT(l) = 5); i := 0FFFFH; ASSERT(SHORT(i) = -1);
  x := 3; ASSERT(1 / LONG(x) = 1 / 3.0D0);

  ASSERT((MIN(SET) = 0) & (MAX(SET) = 31) & (MIN(CHAR) = 0X) & ~MIN(BOOLEAN) & MAX(BOOLEAN));
  ASSERT((MIN(REAL) = -MAX(REAL)) & (MAX(REAL) > 3.4E38) & (MAX(LONGREAL) > 1.79D308));

  large := "abcdefgh"; COPY(large, small); ASSERT(small = "abc");
  COPY(small, large); ASSERT((large = "abc") & (large[4] = "e"));
  COPY("", small); ASSERT(small[0] = 0X); COPY("q", small); COPY(small, small); ASSERT(small = "q");
  NEW(heap, 2, 3); COPY("long", heap[1]); ASSERT((heap[1] = "lo") & (heap[0] = ""));
  ASSERT((LEN(heap^) = 2) & (LEN(heap^, 1) = 3) & (LEN(heap[0]) = 3));

  INC(counts[Next()], 10); DEC(counts[Next()]); ASSERT((counts[1] = 10) & (counts[2] = -1) & (calls = 2));
  ASSERT((LEN(rows[Next() - 3], 1) = 5) & (calls = 3)); calls := 2;
  l := 0; INC(l, s); DEC(l, -1); ASSERT(l = 32768); INC(s); ASSERT(s = MIN(SHORTINT));
  INCL(set, 31); INCL(set, calls); INCL(set, calls); EXCL(set, 31); EXCL(set, 0); ASSERT(set = {2}, 20);
  Out.String("passed"); Out.Ln; HALT(0); Out.String("not reached")
END Predeclared.
