MODULE FromComponentPascal;
  IMPORT LibC, Out;

  VAR text: ARRAY 16 OF SHORTCHAR; rest: LibC.String; q: LibC.Quotient; l: LibC.LongQuotient; res: INTEGER;
BEGIN
  Out.String("in order"); Out.Ln;
  res := LibC.puts("a constant");
  text := "2.5 metres";
  ASSERT(LibC.strtod(text, rest) = 2.5); ASSERT(rest$ = " metres");
  ASSERT(LibC.strtod("4", NIL) = 4);
  rest := LibC.strchr(text, ORD("m")); rest[0] := "M";
  res := LibC.puts(text);
  ASSERT(LibC.strchr(text$, ORD("x")) = NIL);
  ASSERT(LibC.atoi(text) = 2);
  rest := "31"; ASSERT(LibC.atoi(rest) = 31);
  q := LibC.div(-17, 5); ASSERT((q.quot = -3) & (q.rem = -2));
  l := LibC.lldiv(10000000001, 2); ASSERT((l.quot = 5000000000) & (l.rem = 1));
  ASSERT(LibC.div(9, 4).rem + LibC.div(9, 2).quot = 5);
  ASSERT(LibC.Upper(ORD("q")) = ORD("Q"));
  ASSERT(LibC.cbrt(LibC.atoi("8")) = 2);
  ASSERT(LibC.optind = 1)
END FromComponentPascal.
