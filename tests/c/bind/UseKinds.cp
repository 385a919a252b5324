(* Uses what puck bind makes of kinds.h. *)
MODULE UseKinds;
  IMPORT SYSTEM, K := Kinds, Out;
  VAR values: ARRAY 3 OF INTEGER; q, r: INTEGER; p: K.point_; s: K.String;

  PROCEDURE Step (sum, next: INTEGER): INTEGER;
  BEGIN RETURN 10 * sum + next
  END Step;

BEGIN
  ASSERT((K.NEGATIVE = -42) & (K.ALL_BITS = -1) & (K.LARGE = 10000000000L) & (K.LETTER = ORD("a")));
  ASSERT((K.THIRD = 1 / 3) & (K.END_ = 9) & (K.POINT_SIZE = SIZE(K.point_)) & (K.RED = -1));
  s := K.greeting(); ASSERT(s$ = K.GREETING);
  p := K.point(1.5, 2.5); ASSERT((p.x = 1.5) & (p.y = 2.5));
  values[0] := 1; values[1] := 2; values[2] := 3; ASSERT(K.fold(values, LEN(values), Step) = 123);
  K.divide(7, 2, q, r); ASSERT((q = 3) & (r = 1)); K.divide(9, 2, q, NIL); ASSERT(q = 4);
  ASSERT(K.is_blue(K.BLUE) & ~K.is_blue(K.GREEN) & (ORD(K.widest()) = 65535));
  ASSERT(K.read_hidden(K.open_hidden()) = K.ANSWER);
  ASSERT((K.sum(2, 0.25, 0.5) = 0.75) & (K.renamed() = 3) & (K.counter + K.limit + K.own = 18));
  Out.String("all agree"); Out.Ln
END UseKinds.
