MODULE Holders;
  (* An array stays alive while it is indexed far from 0, whatever holds the only pointer to it. *)
  IMPORT In, Out;
  TYPE Table = POINTER TO ARRAY 8 OF INTEGER; Box = RECORD table: Table END;
  VAR junk, global: Table; rounds: INTEGER; year: LONGINT;

  PROCEDURE Make (): Table;
    VAR i: INTEGER;
  BEGIN NEW(junk); FOR i := 0 TO 7 DO junk[i] := 1 END; RETURN junk
  END Make;

  PROCEDURE Churn;
    VAR j, m: INTEGER;
  BEGIN
    FOR m := 1 TO rounds DO NEW(junk); FOR j := 0 TO 7 DO junk[j] := 7 END END;
    In.LongInt(year)
  END Churn;

  PROCEDURE Show (VAR x: INTEGER);
  BEGIN Out.Int(x, 2); IF rounds < 0 THEN Show(x); Show(rounds); Out.Int(x, 0) END
  END Show;

  PROCEDURE ShowYear (t: Table); BEGIN Show(t[year - 2000]) END ShowYear;

  PROCEDURE InCallee;
    VAR t: Table;
  BEGIN t := Make(); REPEAT Churn; ShowYear(t) UNTIL year = 2004
  END InCallee;

  PROCEDURE InRecord;
    VAR box: Box;
  BEGIN box.table := Make(); REPEAT Churn; Show(box.table[year - 2000]) UNTIL year = 2004
  END InRecord;

  PROCEDURE InFrame;
    VAR t: Table;
    PROCEDURE Round; BEGIN Churn; Show(t[year - 2000]) END Round;
  BEGIN t := Make(); REPEAT Round UNTIL year = 2004
  END InFrame;

  PROCEDURE InTemporaryObject;
    VAR box: POINTER TO Box;
  BEGIN NEW(box); box.table := Make(); REPEAT Churn; Show(box.table[year - 2000]) UNTIL year = 2004
  END InTemporaryObject;

BEGIN
  In.Int(rounds);
  InCallee; Out.Ln; InRecord; Out.Ln; InFrame; Out.Ln; InTemporaryObject; Out.Ln;
  global := Make(); REPEAT Churn; Show(global[year - 2000]) UNTIL year = 2004; Out.Ln
END Holders.
