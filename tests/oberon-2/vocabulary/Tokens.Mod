(* Chapter 3. (* Comments nest, *) and a quote " in one opens no string. *)
MODULE Tokens;
  IMPORT Out;

  CONST opening = "(*"; closing = '*)';

  VAR
    (* Words that Component Pascal or Oberon-07 takes for itself *)
    OUT, CLOSE, ABSTRACT, EMPTY, LIMITED, EXTENSIBLE, BYTE, FLOOR, code: INTEGER;
    name, Name, begin: INTEGER;
    ch: CHAR; text: ARRAY 8 OF CHAR; x: REAL; y: LONGREAL; big: LONGINT;

BEGIN
  OUT := 1; CLOSE := 2; ABSTRACT := 3; EMPTY := 4; LIMITED := 5; EXTENSIBLE := 6;
  BYTE := 7; FLOOR := 8; code := 9;
  ASSERT(OUT + CLOSE + ABSTRACT + EMPTY + LIMITED + EXTENSIBLE + BYTE + FLOOR + code = 45);
  name := 1; Name := 2; begin(**):=(***)3; ASSERT(name + Name = begin);

  ASSERT(0AH = 10); ASSERT(1E1H = 481); ASSERT(1D0H = 464); ASSERT(007 = 7);
  big := 0FFFFFFFFH; ASSERT(big = 4294967295);
  big := 7FFFFFFFFFFFFFFFH; ASSERT(big = MAX(LONGINT));
  ASSERT({1..3} = {1, 2, 3});

  x := 25.; ASSERT(x = 2.5E1); ASSERT(x = 250.0E-1); ASSERT(x = 0.25E+2);
  y := 0.1; ASSERT(y # 0.1D0); ASSERT(SHORT(0.1D0) = 0.1);
  y := 1.0D300; ASSERT(y > MAX(REAL));

  ch := 41X; ASSERT(ch = "A"); ch := '"'; ASSERT(ORD(ch) = 34); ch := 0FFX; ASSERT(ch = MAX(CHAR));
  text := 42X; ASSERT(text = "B"); text := 0X; ASSERT(text = "");
  text := "it's"; ASSERT(text[2] = "'");
  text := "a\n"; ASSERT((text[1] = 5CX) & (text[2] = "n"));
  text := "é"; ASSERT((text[0] = 0C3X) & (text[1] = 0A9X) & (text[2] = 0X));
  ASSERT(opening < closing);
  Out.String("passed"); Out.Ln
END Tokens.

What follows the period is not read: Tokens.Do "unclosed @ (*
