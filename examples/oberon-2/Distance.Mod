(** The fewest insertions, deletions and replacements that turn one word into another. *)
MODULE Distance;
  IMPORT Out, Strings;

  PROCEDURE Between (a, b: ARRAY OF CHAR): INTEGER;
    VAR cost: POINTER TO ARRAY OF ARRAY OF INTEGER; rows, columns, i, j: INTEGER;

    PROCEDURE Consider (candidate: INTEGER);
    BEGIN IF candidate < cost[i, j] THEN cost[i, j] := candidate END
    END Consider;

  BEGIN
    rows := Strings.Length(a); columns := Strings.Length(b); NEW(cost, rows + 1, columns + 1);
    FOR i := 0 TO rows DO
      FOR j := 0 TO columns DO
        cost[i, j] := i + j;
        IF (i > 0) & (j > 0) THEN
          Consider(cost[i - 1, j] + 1); Consider(cost[i, j - 1] + 1); Consider(cost[i - 1, j - 1] + 1);
          IF a[i - 1] = b[j - 1] THEN Consider(cost[i - 1, j - 1]) END
        END
      END
    END;
    RETURN cost[rows, columns]
  END Between;

  PROCEDURE Show (a, b: ARRAY OF CHAR);
  BEGIN Out.String(a); Out.String(" to "); Out.String(b); Out.Char(":"); Out.Int(Between(a, b), 2); Out.Ln
  END Show;

BEGIN Show("puck", "luck"); Show("oberon", "baron"); Show("pascal", "modula")
END Distance.
