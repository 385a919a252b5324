MODULE Repairs;
  (* Each mistake is repaired, so that the next one is found too. *)
  CONST n := 3; (*ERROR: expected '=', found ':='*)

  TYPE A = ARRAY n INTEGER; (*ERROR: expected OF*)

  VAR i, j: INTEGER (*ERROR: expected ';'*)
    a: A;

  PROCEDURE P (x: INTEGER, y: INTEGER); (*ERROR: expected ';', found ','*)
  BEGIN
    IF x > 0 i := 1 END; (*ERROR: expected THEN*)
    i := 0; j := 0;
    WHILE x > 0 THEN DEC(x) END (*ERROR: expected DO, found THEN*)
  END P;

BEGIN
  i = 1; (*ERROR: expected ':=', found '='*)
  j := 2; P(i, j);
  j := (i + 1; (*ERROR: expected ')'*)
  j := 2; P(i, j);
  a[i := 0; (*ERROR: expected ']'*)
  j := 2; P(i, j);
  i := 1 (*ERROR: expected ';'*)
  j := 2; P(i, j);
  i := j + ; (*ERROR: before ';'*)
  j := 2
END Repairs.
