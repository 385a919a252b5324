MODULE Classic;
  IMPORT Out;

  VAR s: SHORTINT; i: INTEGER; l: LONGINT; x: REAL; table: ARRAY 200 OF CHAR;

BEGIN
  ASSERT((SIZE(SHORTINT) = 1) & (SIZE(INTEGER) = 2) & (SIZE(LONGINT) = 4) & (SIZE(SET) = 4));
  ASSERT((MIN(SHORTINT) = -128) & (MAX(INTEGER) = 32767) & (MAX(LONGINT) = 2147483647));
  s := 127; ASSERT(s + 1 = -128); ASSERT(s + 128 = 255); ASSERT(LONG(s) + 1 = 128);
  i := 300; ASSERT(i * i = 24464); ASSERT(LONG(i) * i = 90000); ASSERT(SHORT(i) = 44);
  l := 0FFFFFFFFH; ASSERT(l = -1); l := 80000000H; ASSERT(l = MIN(LONGINT)); ASSERT(l - 1 = MAX(LONGINT));
  s := 1; ASSERT(ASH(s, 30) = 40000000H); ASSERT(ASH(s, 31) = l);
  x := 100000.5; l := ENTIER(x); ASSERT(l = 100000);
  table[199] := 0C8X; i := ORD(table[199]); ASSERT(i = LEN(table));
  i := 0; FOR s := -128 TO 127 DO INC(i) END; ASSERT(i = 256);
  s := -128; CASE s OF -128 .. -1: i := 1 | 0 .. 127: i := 2 END; ASSERT(i = 1);
  ASSERT((s DIV 3 = -43) & (s MOD 3 = 1));
  Out.String("passed"); Out.Ln
END Classic.
