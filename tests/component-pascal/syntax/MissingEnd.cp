MODULE MissingEnd;
  PROCEDURE P (x: INTEGER);
  BEGIN
    IF x > 0 THEN
      x := 0  (*ERROR: expected END to go with the IF of line 4*)
  END P;

  PROCEDURE Q;
  BEGIN P(1)
  END Q;
END MissingEnd.
