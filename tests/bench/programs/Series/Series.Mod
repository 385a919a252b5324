MODULE Series;
  (* Short-lived arrays of up to 4 KB, which are results: the convergents of e, in long numbers. *)
  IMPORT In, Out, Naturals, Fractions;

  PROCEDURE Run;
    VAR f: Fractions.Fraction; rounds, round, i: INTEGER; total: LONGINT;
  BEGIN
    In.Open; In.Int(rounds); total := 0;
    FOR round := 1 TO rounds DO
      f.Start(2);
      FOR i := 2 TO 7000 + round DO
        IF i MOD 3 = 0 THEN f.Extend(i DIV 3 * 2) ELSE f.Extend(1) END
      END;
      INC(total, Naturals.Checksum(f.above) + Naturals.Checksum(f.below))
    END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END Series.
