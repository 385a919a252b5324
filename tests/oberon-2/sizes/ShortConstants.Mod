MODULE ShortConstants;
  (* LEN, ASH and ENTIER give a LONGINT, however small a constant it is. *)
  CONST mega = ASH(1, 20);
  VAR i: INTEGER; a: ARRAY 100000 OF CHAR;

  PROCEDURE Back (VAR s: ARRAY OF CHAR): INTEGER;
  BEGIN RETURN -LEN(s) + 1
  END Back;

BEGIN
  i := SHORT(LEN(a) - 1); ASSERT(i = 99999);
  i := SHORT(mega); ASSERT(i = 1048576);
  i := SHORT(ENTIER(70000.5) DIV 2); ASSERT(i = 35000);
  i := SHORT(ABS(SIZE(INTEGER) * mega)); ASSERT(i = 4194304);
  ASSERT(Back(a) = -99999)
END ShortConstants.
