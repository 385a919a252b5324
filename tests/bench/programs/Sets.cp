MODULE Sets;
  (* Sets: counts the ways to colour a random graph, keeping the colours still open for each node. *)
  IMPORT Out, Random;

  CONST nodes = 28; colours = 4;

  VAR neighbours: ARRAY nodes OF SET; members: ARRAY colours OF SET;

  PROCEDURE Colourings (node: INTEGER): INTEGER;
    VAR open: SET; c, count: INTEGER;
  BEGIN
    IF node = nodes THEN RETURN 1 END;
    open := {0 .. colours - 1};
    FOR c := 0 TO colours - 1 DO
      IF members[c] * neighbours[node] # {} THEN EXCL(open, c) END
    END;
    count := 0;
    FOR c := 0 TO colours - 1 DO
      IF c IN open THEN
        INCL(members[c], node); INC(count, Colourings(node + 1)); members[c] := members[c] - {node}
      END
    END;
    RETURN count
  END Colourings;

  PROCEDURE Run;
    VAR i, j: INTEGER;
  BEGIN
    FOR i := 1 TO nodes - 1 DO
      FOR j := 1 TO 3 DO INCL(neighbours[i], Random.Below(i)) END
    END;
    Out.Int(Colourings(0), 0); Out.Ln
  END Run;

BEGIN
  Run
END Sets.
