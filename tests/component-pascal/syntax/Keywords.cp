MODULE Keywords;
  VAR i: INTEGER;

  procedure P; (*ERROR: keywords are written in capitals*)
  BEGIN i := 0
  END P;

  PROCEDURE Q;
    VAR TO: INTEGER; (*ERROR: TO is a reserved word*)
  BEGIN i := 0
  END Q;

BEGIN
  IF i = 0 then i := 1 END; (*ERROR: did you mean THEN?*)
  i := 2; i := 3;
  WHLIE i > 0 DO DEC(i) END; (*ERROR: did you mean WHILE?*)
  i := 2; i := 3;
  IF i = 0 THEN i := 1; ELSEIF i = 1 THEN i := 2 END; (*ERROR: write ELSIF*)
  i := 2; i := 3;
  i := i div 2 (*ERROR: did you mean DIV?*)
END Keywords.
