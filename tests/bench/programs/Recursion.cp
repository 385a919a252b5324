MODULE Recursion;
  (* Calls: counts placements of queens by backtracking, and partitions of a number. *)
  IMPORT Out;

  CONST n = 13;

  VAR column: ARRAY n OF BOOLEAN; rising, falling: ARRAY 2 * n OF BOOLEAN;

  PROCEDURE Queens (row: INTEGER): INTEGER;
    VAR c, found: INTEGER;
  BEGIN
    IF row = n THEN RETURN 1 END;
    found := 0;
    FOR c := 0 TO n - 1 DO
      IF ~column[c] & ~rising[row + c] & ~falling[row - c + n] THEN
        column[c] := TRUE; rising[row + c] := TRUE; falling[row - c + n] := TRUE;
        INC(found, Queens(row + 1));
        column[c] := FALSE; rising[row + c] := FALSE; falling[row - c + n] := FALSE
      END
    END;
    RETURN found
  END Queens;

  PROCEDURE Partitions (rest, largest: INTEGER): INTEGER;
  BEGIN
    IF rest = 0 THEN RETURN 1
    ELSIF (rest < 0) OR (largest = 0) THEN RETURN 0
    ELSE RETURN Partitions(rest - largest, largest) + Partitions(rest, largest - 1)
    END
  END Partitions;

BEGIN
  Out.Int(Queens(0), 0); Out.Ln;
  Out.Int(Partitions(82, 82), 0); Out.Ln
END Recursion.
