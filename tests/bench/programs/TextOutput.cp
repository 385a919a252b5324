MODULE TextOutput;
  (* Writes a long table of numbers and words to standard output. *)
  IMPORT Out, Random;

  VAR i: INTEGER;

BEGIN
  FOR i := 1 TO 25000000 DO
    Out.String("item "); Out.Int(i, 8); Out.Char(":"); Out.Int(Random.Below(100000), 0);
    IF ODD(i) THEN Out.String(" in stock") ELSE Out.String(" on order") END;
    Out.Ln
  END
END TextOutput.
