(* Chapter 8, on variables, so that the program computes what it checks. *)
MODULE Operators;
  IMPORT Out;

  TYPE
    Base = POINTER TO BaseDesc; BaseDesc = RECORD END;
    MiddleDesc = RECORD (BaseDesc) value: INTEGER END; Middle = POINTER TO MiddleDesc;
    Leaf = POINTER TO RECORD (MiddleDesc) END;

  VAR trace: LONGINT;

  PROCEDURE Step (digit: INTEGER): INTEGER;
  BEGIN trace := trace * 10 + digit; RETURN digit
  END Step;

  PROCEDURE Logic;
  BEGIN
    trace := 0; ASSERT((Step(1) = 1) OR (Step(2) = 2)); ASSERT(~((Step(3) = 0) & (Step(4) = 4)));
    ASSERT(trace = 13);
    trace := 0; ASSERT(Step(1) - Step(2) * Step(3) - Step(4) = -9); ASSERT(trace = 1234);
    ASSERT((trace > 0) OR (trace < 0) & FALSE); ASSERT(~FALSE & ~~TRUE); ASSERT((trace > 0) # FALSE)
  END Logic;

  PROCEDURE Divide (x, y, quotient, remainder: LONGINT);
  BEGIN ASSERT(x DIV y = quotient); ASSERT(x MOD y = remainder)
  END Divide;

  PROCEDURE Numbers;
    VAR s: SHORTINT; i: INTEGER; l: LONGINT; x: REAL; y: LONGREAL;
  BEGIN
    Divide(7, 2, 3, 1); Divide(-7, 2, -4, 1); Divide(7, -2, -4, -1); Divide(-7, -2, 3, -1);
    Divide(-8, 4, -2, 0); Divide(MIN(LONGINT), -1, MIN(LONGINT), 0);
    i := 7; ASSERT(-i DIV 2 = -3); ASSERT(-i MOD 4 = -3); ASSERT((-i) MOD 4 = 1); ASSERT(i / 2 = 3.5);
    s := -3; i := s; l := i; x := l; y := x; ASSERT(y = -3); ASSERT(s * x + l = 6);
    s := 300; i := 300; ASSERT(s * i = 90000); ASSERT(s * s = 90000 - 65536);
    x := 16777216; ASSERT(x + 1 = x); y := x; ASSERT(y + 1 > x);
    i := 16777217; ASSERT(i > x);
    i := 1; x := i / 3; y := i / 3.0D0; ASSERT((x # y) & (x = SHORT(y)))
  END Numbers;

  PROCEDURE Sets;
    VAR a, b: SET; low, high: SHORTINT;
  BEGIN
    low := 2; high := 5; a := {0, low .. high}; b := {high .. 7, 31};
    ASSERT(a + b = {0, 2 .. 7, 31}); ASSERT(a - b = {0, 2 .. 4});
    ASSERT(a * b = {5}); ASSERT(a / b = {0, 2 .. 4, 6, 7, 31});
    ASSERT(-a = {1, 6 .. 31}); ASSERT(-a * b = -{5}); ASSERT(a + b - a # a + (b - a));
    ASSERT({high .. low} = {}); ASSERT({0 .. low - 3} = {}); ASSERT({low - 2 .. high + 26} = -{});
    ASSERT((31 IN b) & ~(low - 1 IN a))
  END Sets;

  PROCEDURE Texts;
    VAR short: ARRAY 4 OF CHAR; long: ARRAY 9 OF CHAR; ch: CHAR;
  BEGIN
    long := "abcdefgh"; long := "abc"; short := "abc";
    ASSERT((short = long) & (short <= long) & (short >= long));
    ASSERT((short < "abcd") & (short > "ab") & (short > "") & (short < "b") & (short # "ABC"));
    short[0] := 80X; ASSERT(short > "z"); ch := 0FFX; ASSERT(ch > 7FX)
  END Texts;

  PROCEDURE Types;
    VAR base: Base; middle: Middle; leaf: Leaf; step: PROCEDURE (digit: INTEGER): INTEGER;
  BEGIN
    ASSERT(~(base IS Middle));
    NEW(middle); base := middle; ASSERT((base IS Base) & (base IS Middle) & ~(base IS Leaf));
    NEW(leaf); base := leaf; ASSERT((base IS Middle) & (base(Middle) IS Leaf));
    base(Middle)(Leaf).value := 8; ASSERT(leaf^.value = 8);
    ASSERT((base = leaf) & (leaf = base) & (middle # leaf) & (NIL # base));
    ASSERT(step = NIL); step := Step; ASSERT((step = Step) & (step(6) = 6))
  END Types;

BEGIN Logic; Numbers; Sets; Texts; Types; Out.String("passed"); Out.Ln
END Operators.
