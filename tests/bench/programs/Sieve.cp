MODULE Sieve;
  (* One-dimensional open arrays: primes, and the length of a longest common subsequence. *)
  IMPORT Out, Random;

  PROCEDURE Primes (VAR crossed: ARRAY OF BOOLEAN; limit: INTEGER): INTEGER;
    VAR i, j, count: INTEGER;
  BEGIN
    FOR i := 0 TO limit DO crossed[i] := FALSE END;
    i := 2;
    WHILE i * i <= limit DO
      IF ~crossed[i] THEN
        j := i * i;
        WHILE j <= limit DO crossed[j] := TRUE; INC(j, i) END
      END;
      INC(i)
    END;
    count := 0;
    FOR i := 2 TO limit DO
      IF ~crossed[i] THEN INC(count) END
    END;
    RETURN count
  END Primes;

  PROCEDURE Common (IN a, b: ARRAY OF INTEGER): INTEGER;
    VAR above, row, t: POINTER TO ARRAY OF INTEGER; i, j: INTEGER;
  BEGIN
    NEW(above, LEN(b) + 1); NEW(row, LEN(b) + 1);
    FOR i := 0 TO LEN(a) - 1 DO
      FOR j := 1 TO LEN(b) DO
        IF a[i] = b[j - 1] THEN row[j] := above[j - 1] + 1 ELSE row[j] := MAX(row[j - 1], above[j]) END
      END;
      t := above; above := row; row := t
    END;
    RETURN above[LEN(b)]
  END Common;

  PROCEDURE Run;
    VAR crossed: POINTER TO ARRAY OF BOOLEAN; a, b: POINTER TO ARRAY OF INTEGER; i, total: INTEGER;
  BEGIN
    NEW(crossed, 500001); total := 0;
    FOR i := 0 TO 899 DO INC(total, Primes(crossed, 500000 - i)) END;
    Out.Int(total, 0); Out.Ln;
    NEW(a, 18000); NEW(b, 18000);
    FOR i := 0 TO 17999 DO a[i] := Random.Below(26); b[i] := Random.Below(26) END;
    Out.Int(Common(a, b), 0); Out.Ln
  END Run;

BEGIN
  Run
END Sieve.
