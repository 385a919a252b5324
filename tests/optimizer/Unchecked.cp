MODULE Unchecked;
  (* Without the NIL check, nothing but the IF keeps the load of c.n from running. *)
  IMPORT In, Out;

  TYPE Cell = POINTER TO RECORD n: INTEGER END;
  VAR cells: ARRAY 2 OF Cell; k: INTEGER;

  PROCEDURE Sum (c: Cell; n, limit: INTEGER): INTEGER;
    VAR i, sum: INTEGER;
  BEGIN
    FOR i := 0 TO n DO
      ASSERT(i < limit);
      IF c # NIL THEN ASSERT(c.n > 0); INC(sum, c.n) END
    END;
    RETURN sum
  END Sum;

BEGIN
  NEW(cells[0]); cells[0].n := 3;
  In.Open; In.Int(k);
  WHILE In.Done DO Out.Int(Sum(cells[k], k + 4, 10), 3); In.Int(k) END;
  Out.Ln
END Unchecked.
