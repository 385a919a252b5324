MODULE Statistics;
  (** Figures that sum up a row. *)
  IMPORT Samples;

  (** The sum of the absolute values. *)
  PROCEDURE Activity* (r: Samples.Row): INTEGER;
    VAR i, sum: INTEGER;
  BEGIN
    sum := 0;
    FOR i := 0 TO LEN(r^) - 1 DO INC(sum, ABS(r[i])) END;
    RETURN sum
  END Activity;

  (** How many different values every sixteenth sample has. They lie in 0 .. limit - 1. *)
  PROCEDURE Variety* (r: Samples.Row; limit: INTEGER): INTEGER;
    VAR seen: POINTER TO ARRAY OF BOOLEAN; i, count: INTEGER;
  BEGIN
    NEW(seen, limit); count := 0;
    FOR i := 0 TO LEN(r^) - 1 BY 16 DO
      IF ~seen[r[i]] THEN seen[r[i]] := TRUE; INC(count) END
    END;
    RETURN count
  END Variety;

END Statistics.
