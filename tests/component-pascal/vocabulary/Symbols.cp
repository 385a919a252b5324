MODULE Symbols;
  (* Chapter 3. (* Comments nest, (* to any depth *) and a " or ' in one opens no string. *) *)
  IMPORT Out;

  CONST größe = 1; Größe = 2; _ = 3; _a1_ = 4; длина = 5; begin = 6; EMPTY = 7; LIMITED = 8; code = 9;

  VAR i: INTEGER; l: LONGINT; c: CHAR; b: SHORTCHAR; s: ARRAY 8 OF CHAR; x: REAL;

BEGIN
  ASSERT(größe + Größe + _ + _a1_ + длина + begin + EMPTY + LIMITED + code = 45);

  i := 2147483647; ASSERT(i = 7FFFFFFFH);
  i := -2147483648; ASSERT(i = 80000000H);
  i := 0FFFFFFFFH; ASSERT(i = -1);
  i := 0000000000FFH; ASSERT(i = 255);
  i := 10L; ASSERT(i = 16);
  i := 0010; ASSERT(i = 10);
  l := 0FFFFFFFFL; ASSERT(l = 4294967295);
  l := 8000000000000000L; ASSERT(l = MIN(LONGINT));
  l := 0FFFFFFFFFFFFFFFFL; ASSERT(l = -1);
  l := 9223372036854775807; ASSERT(l = MAX(LONGINT));
  ASSERT(1E2H = 482);

  x := 5.; ASSERT(x = 5);
  x := 5.E1; ASSERT(x = 50);
  x := 0.25E+2; ASSERT(x = 25);
  x := 625.0E-4; ASSERT(x = 1 / 16);
  x := 0.1; ASSERT(x # SHORT(x));
  ASSERT(3FF8000000000000R = 1.5); ASSERT(3FC00000S = 1.5);
  ASSERT({1..3} = {1, 2, 3});

  c := 0FFFFX; ASSERT(ORD(c) = 65535);
  b := 0FFX; ASSERT(b = "ÿ");
  c := "€"; ASSERT(c = 20ACX);
  c := '"'; ASSERT(c = 22X);
  c := "'"; ASSERT(c = 27X);
  s := 41X; ASSERT(s = "A");
  s := 0X; ASSERT(s = "");
  s := "(* *)"; ASSERT(LEN(s$) = 5);
  s := "\n"; ASSERT(LEN(s$) = 2);
  s := "𝄞"; ASSERT((s[0] = 0D834X) & (s[1] = 0DD1EX));

  i(**):=(***)1(* ( * *)+(*)*)2; ASSERT(i = 3);
  Out.String("é€𝄞"); Out.Ln
END Symbols.

What follows the period isn't read: (* " ?
