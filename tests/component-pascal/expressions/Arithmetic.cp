MODULE Arithmetic;
  (* Sections 8.2.1 to 8.2.3 and 8.2.5. Where it can, each rule is tried on variables and on constants. *)
  IMPORT Out;

  VAR b: BYTE; s: SHORTINT; i, j: INTEGER; l: LONGINT; f: SHORTREAL; x: REAL; u, v: SET;
    c: CHAR; a: SHORTCHAR; yes, no: BOOLEAN;

  PROCEDURE Never (): BOOLEAN;
  BEGIN HALT(1); RETURN FALSE
  END Never;

  PROCEDURE Division;
    VAR x, y, q, r: INTEGER; big: LONGINT;
  BEGIN
    FOR x := -9 TO 9 DO
      FOR y := -4 TO 4 DO
        IF y # 0 THEN
          q := x DIV y; r := x MOD y; big := x;
          ASSERT((x = q * y + r) & (q = ENTIER(x / y)) & (big DIV y = q) & (big MOD y = r));
          ASSERT((0 <= r) & (r < y) OR (0 >= r) & (r > y))
        END
      END;
      ASSERT((x DIV 4 = ENTIER(x / 4)) & (x MOD 4 = x - 4 * ENTIER(x / 4)) & (x DIV (-4) = ENTIER(-x / 4)))
    END;
    ASSERT(((-7) DIV 2 = -4) & ((-7) MOD 2 = 1) & (7 DIV (-2) = -4) & (7 MOD (-2) = -1));
    ASSERT(((-7) DIV (-2) = 3) & ((-7) MOD (-2) = -1) & (-7 DIV 2 = -3) & (-7 MOD 2 = -1));
    x := MIN(INTEGER); y := -1; ASSERT((x DIV y = MIN(INTEGER)) & (x MOD y = 0) & (x MOD (-1) = 0));
    big := MIN(LONGINT); ASSERT((big DIV y = MIN(LONGINT)) & (big MOD y = 0) & (big MOD 10 = 2))
  END Division;

BEGIN
  i := 20; j := 3;
  ASSERT((i - j - 2 = 15) & (i DIV j * j = 18) & (i + j * 2 = 26) & (-i + j = -17) & (i / 4 / 2 = 2.5));
  Division;

  b := 127; s := 32767; ASSERT((b + b = 254) & (s * s = 1073676289));
  b := -128; ASSERT(-b = 128); b := +b;
  i := MAX(INTEGER); ASSERT((i + 1 = MIN(INTEGER)) & (i + LONG(j) = 2147483650));
  l := i * 2; ASSERT(l = -2);
  l := i * 100000000L; ASSERT(l = 7FFFFFFF00000000L);
  l := MAX(LONGINT); ASSERT(l + 1 = MIN(LONGINT));

  i := 7; ASSERT((i / 2 = 3.5) & (7 / 2 = 3.5));
  f := 0.1; x := f; ASSERT((x # 0.1) & (f = 0.1) & (x = f));
  f := 1 / 4; f := f * 2.0 + i - l * 0; ASSERT(f = 7.5);
  i := 16777217; f := i; ASSERT((f = 16777216) & (i > f));
  x := MAX(REAL); ASSERT((x * 2 = INF) & (-x - x = -INF) & (MAX(REAL) * 2 = INF));
  x := 0; j := 0; ASSERT((1 / x = INF) & (-1 / x = -INF) & (i / j = INF) & (-x = x));
  f := INF; ASSERT((f > MAX(REAL)) & (1 / f = 0));
  x := INF; x := x - x; ASSERT((x # x) & ~(x = x) & ~(x < 0) & ~(x >= 0));

  yes := TRUE; no := FALSE;
  ASSERT(yes OR Never()); ASSERT(~(no & Never())); ASSERT(TRUE OR Never());
  no := no & Never(); yes := yes OR Never();
  ASSERT((yes OR yes & no) & (~no & yes) & ~~yes & (yes # no) & (no = (1 > 2)));

  u := {0, 2..4}; v := {4, 31};
  ASSERT((u + v = {0, 2, 3, 4, 31}) & (u - v = {0, 2, 3}) & (u * v = {4}) & (u / v = {0, 2, 3, 31}));
  ASSERT((-u = {1, 5..31}) & (-{} = {0..31}) & ({1, 2} / {2, 3} = {1, 3}) & ({1, 2} - {2, 3} = {1}));
  ASSERT((u + v) - u # u + (v - u));
  i := 0; j := 31; l := 31; b := 2;
  ASSERT(({i..j} = -{}) & ({j..i} = {}) & ({5..2} = {}) & ({i..i - 1} = {}) & ({l, b..3, 7} = {2, 3, 7, 31}));
  ASSERT((l IN v) & ~(j IN u) & (b IN u) & (31 IN {31}));

  a := 0E9X; c := 8000X; ASSERT((a > "z") & (c > a) & (c >= 7FFFX) & (a <= "é") & ("a" < "b"));
  b := -1; l := 100000000L; ASSERT((b < 0) & (b < l) & (l > j) & (l # 0) & (b = -1.0));
  Out.String("passed"); Out.Ln
END Arithmetic.
