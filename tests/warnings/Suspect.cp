MODULE Suspect;
  IMPORT SYSTEM, CPmain, Out, _ := Dates,
    Math; (*WARNING: Math is imported but never used*)

  TYPE Node = POINTER TO RECORD next: Node; key: INTEGER END;

  PROCEDURE Set (OUT x: INTEGER); BEGIN x := 1 END Set;

  PROCEDURE Unused* (parameter: INTEGER);
    VAR _spare, shared: INTEGER;
      idle: INTEGER; (*WARNING: the variable idle is never used*)
    PROCEDURE Lost; (*WARNING: the procedure Lost is never used*)
    END Lost;
    PROCEDURE ^ Later;
    PROCEDURE Early; BEGIN Later END Early;
    PROCEDURE Later; BEGIN shared := 1 END Later;
  BEGIN Early; Out.Int(shared, 0)
  END Unused;

  PROCEDURE Early* (flag: BOOLEAN);
    VAR a, b, i, sum, count: INTEGER; p: Node; action: PROCEDURE;
  BEGIN
    Out.Int(a, 0); (*WARNING: a is read before anything is assigned to it*)
    Out.Int(a, 0);
    IF flag THEN b := 1
    ELSE Out.Int(b, 0) (*WARNING: b is read before*)
    END;
    FOR i := 1 TO 3 DO
      sum := sum + i; (*WARNING: sum is read before*)
      IF ODD(i) THEN INC(count) END (*WARNING: count is read before*)
    END;
    p.key := 1; (*WARNING: p is read before*)
    action (*WARNING: action is read before*)
  END Early;

  PROCEDURE Sound* (flag: BOOLEAN);
    VAR a, b, c, i, previous: INTEGER; list, node: Node; row: ARRAY 2 OF INTEGER;
  BEGIN
    Set(a); Out.Int(a + row[0], 0);
    IF flag THEN b := 1 END;
    IF flag THEN Out.Int(b, 0) END;
    SYSTEM.PUT(SYSTEM.ADR(c), a); Out.Int(c, 0);
    FOR i := 1 TO 3 DO
      NEW(node); node.next := list; list := node;
      IF (i > 1) & (previous > 0) THEN Out.Ln END;
      previous := i
    END
  END Sound;

  PROCEDURE Leave* (n: INTEGER): INTEGER;
  BEGIN
    LOOP
      EXIT;
      Out.Ln; (*WARNING: this statement can never be reached*)
      Out.Ln
    END;
    IF n > 9 THEN
      LOOP LOOP EXIT END END;
      Out.Ln (*WARNING: never be reached*)
    ELSIF FALSE THEN Out.Ln
    ELSIF n > 5 THEN HALT(1); RETURN 0
    END;
    CASE n OF 1: RETURN 1 | 2: HALT(2) END;
    Out.Ln (*WARNING: never be reached*)
  END Leave;

END Suspect.
