MODULE Predeclared;
  (* Section 10.3, on variables and on constants. *)
  IMPORT Out;

  TYPE Pair = RECORD a: BYTE; b: INTEGER END;

  VAR b: BYTE; s: SHORTINT; i, n: INTEGER; l: LONGINT; f: SHORTREAL; x: REAL; c: CHAR; a: SHORTCHAR;
    set: SET; grid: ARRAY 2, 5 OF CHAR; open: POINTER TO ARRAY OF ARRAY OF BYTE;

BEGIN
  b := -128; i := ABS(b); ASSERT((i = 128) & (ABS(-3) = 3) & (ABS(-2.5) = 2.5));
  f := -1.5; f := ABS(f); l := -100000000L; ASSERT((f = 1.5) & (ABS(l) = 100000000L));
  i := MIN(INTEGER); ASSERT((ABS(i) = MIN(INTEGER)) & (ABS(MIN(INTEGER)) = 80000000L));

  i := -5; n := -1; ASSERT((ASH(i, n) = -3) & (ASH(i, 2) = -20) & (ASH(-5, -1) = -3) & (ASH(i, 0) = -5));
  b := 100; ASSERT(ASH(b, 4) = 1600);
  n := 40; l := 1; ASSERT((ASH(l, n) = 10000000000L) & (ASH(LONG(1), n) = ASH(1, 40)));
  ASSERT((ASH(i, n) = 0) & (ASH(i, -n) = -1) & (ASH(5, -n) = 0) & (ASH(i, MIN(LONGINT) * l) = -1));

  i := -2; ASSERT((BITS(i) = {1..31}) & (BITS(5) = {0, 2}) & (BITS(-1) = -{}));
  b := -1; ASSERT(BITS(b) = {0..31});
  set := {0, 31}; ASSERT((ORD(set) = MIN(INTEGER) + 1) & (ORD({1, 3}) = 10) & (ORD({31}) = MIN(INTEGER)));

  c := "q"; a := "é"; a := CAP(a); ASSERT((CAP(c) = "Q") & (a = "É") & (CAP("þ") = "Þ") & (CAP("Q") = "Q"));
  c := "1"; a := "÷"; ASSERT((CAP(c) = "1") & (CAP(a) = "÷") & (CAP("ÿ") = "ÿ") & (CAP("{") = "{"));
  i := 8364; ASSERT((CHR(i) = "€") & (CHR(65) = "A") & (CHR(i + 10000H) = "€"));
  a := 0FFX; s := ORD(a); c := 0FFFFX; ASSERT((s = 255) & (ORD(c) = 65535) & (ORD("A") = 65));

  x := -0.5; f := 2.75; ASSERT((ENTIER(x) = -1) & (ENTIER(f) = 2) & (ENTIER(-3.0) = -3) & (ENTIER(-x) = 0));
  x := 1.0E18; ASSERT(ENTIER(x) = 1000000000000000000);
  x := MIN(LONGINT); ASSERT(ENTIER(x) = MIN(LONGINT));
  i := ENTIER(2.5); n := SHORT(ENTIER(1.0E6)); ASSERT(i + n = 1000002);

  grid[1] := "abc"; l := 3; b := 4; NEW(open, l, b);
  ASSERT((LEN(grid) = 2) & (LEN(grid, 0) = 2) & (LEN(grid, 1) = 5) & (LEN(grid[1]) = 5) & (LEN(grid[1]$) = 3));
  ASSERT((LEN(open) = 3) & (LEN(open, 1) = 4) & (LEN(open[2]) = 4));

  b := -2; s := LONG(b); i := LONG(s); ASSERT(LONG(i) * MAX(INTEGER) = -4294967294);
  a := 0E9X; c := LONG(a); f := 0.5; ASSERT((c = "é") & (LONG(f) + 0.1 = 0.6));
  l := 180018081L; i := SHORT(l); s := SHORT(i); b := SHORT(s); ASSERT((i = 80018081H) & (s = -32639) & (b = -127));
  x := 1.0E300; c := 141X; ASSERT((SHORT(x) = INF) & (SHORT(c) = "A"));
  b := SHORT(SHORT(100)); a := SHORT(CHR(200)); ASSERT((b = 100) & (a = 0C8X));

  i := -1; l := 100000000L; x := 0.5; f := 2; c := 8000X; a := 0FFX;
  ASSERT((MIN(i, 0) = -1) & (MAX(i, l) = l) & (MIN(x, i) = -1) & (MAX(x, f) = 2) & (MAX(1, 2.5) = 2.5));
  f := MIN(f, 1.5); a := MIN(a, "b"); ASSERT((f = 1.5) & (a = "b") & (MAX(c, a) = 8000X));
  ASSERT(ODD(i) & ODD(-3) & ~ODD(l) & ~ODD(0) & ODD(l + 1));

  ASSERT((SIZE(BOOLEAN) = 1) & (SIZE(SHORTCHAR) = 1) & (SIZE(CHAR) = 2) & (SIZE(BYTE) = 1) & (SIZE(SHORTINT) = 2));
  ASSERT((SIZE(INTEGER) = 4) & (SIZE(SET) = 4) & (SIZE(SHORTREAL) = 4) & (SIZE(REAL) = 8) & (SIZE(Pair) = 8));

  b := 127; INC(b); ASSERT(b = -128); DEC(b); ASSERT(b = 127);
  i := 5; INC(i, -7); DEC(i, b); INC(l, i); ASSERT((i = -129) & (l = 4294967167));
  set := {}; l := 31; INCL(set, l); INCL(set, 0); INCL(set, 0); EXCL(set, 31); EXCL(set, 7); ASSERT(set = {0});
  Out.String("passed"); Out.Ln
END Predeclared.
