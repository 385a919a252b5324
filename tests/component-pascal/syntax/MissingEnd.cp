MODULE MissingEnd;
  PROCEDURE P (x: INTEGER);
  BEGIN
    IF x > 0 THEN
      x := 0
  END P; (*ERROR: expected another END before 'P'*)

  PROCEDURE Q;
  BEGIN P(1)
  END Q;
END MissingEnd.
