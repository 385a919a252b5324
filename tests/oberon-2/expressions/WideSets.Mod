(* A set expression that meets a SYSTEM.SET64 is computed in 64 bits. Sets compare by inclusion. *)
MODULE WideSets;
  IMPORT SYSTEM, In, Out;
  CONST sign = {63}; mask = {0 .. 51} + sign; allButOne = -{1};
  VAR w, v: SYSTEM.SET64; s: SYSTEM.SET32; i: INTEGER; word: ARRAY 8 OF CHAR;

  PROCEDURE Show (set: SYSTEM.SET64);
  BEGIN Out.Hex(SYSTEM.VAL(SYSTEM.INT64, set), 1); Out.Ln
  END Show;

BEGIN
  In.Name(word); i := 40; s := {1, 31};
  Show(mask); Show(s); Show({i} + {2 .. 3}); Show({i .. i + 3});
  w := {i, 1}; Show(w * allButOne); Show(w - s); Show(w * (-s)); Show(SYSTEM.ROT(w, 30));
  INCL(w, 63); EXCL(w, 1); Show(w); v := -w; Show(v);
  ASSERT((i IN w) & ~(i IN v) & (63 IN mask) & (MAX(SYSTEM.SET64) = 63) & (SIZE(SYSTEM.SET64) = 8));
  ASSERT((s <= v) & ~(s >= v) & ({1} <= s) & (s >= s) & ~({2} <= s) & ({} <= {1}) & ~({1} >= {1, 2}) & (s # w));
  ASSERT((3 * -5 = -15) & (i DIV -3 = -14) & (i - +1 = 39) & (-9223372036854775808 = MIN(LONGINT)));
  IF word = "big" THEN INCL(w, i + 24) END; (*TRAP big: set element 64 is outside 0..63*)
  IF word = "narrow" THEN s := {i} END (*TRAP narrow: set element 40 is outside 0..31*)
END WideSets.
