MODULE Released;
  (* An array is reused only after its last use, and comes back cleared. *)
  IMPORT Out;
  TYPE Row = POINTER TO ARRAY OF INTEGER;
  VAR kept: Row; size, faults: INTEGER;

  PROCEDURE Filled (value: INTEGER): Row;
    VAR row: Row; i: INTEGER;
  BEGIN
    NEW(row, size);
    FOR i := 0 TO size - 1 DO INC(row[i], value) END;
    RETURN row
  END Filled;

  PROCEDURE Expect (row: Row; value: INTEGER);
  BEGIN IF (row[0] # value) OR (row[size - 1] # value) THEN INC(faults) END
  END Expect;

  PROCEDURE Either (a, b: Row; n: INTEGER): Row;
  BEGIN IF n > 0 THEN RETURN Either(b, a, n - 1) END; RETURN a
  END Either;

  PROCEDURE Look (VAR element: INTEGER; value, depth: INTEGER);
  BEGIN
    Expect(Filled(9), 9);
    IF depth > 0 THEN Look(element, value, depth - 1) ELSIF element # value THEN INC(faults) END
  END Look;

  PROCEDURE Try (round: INTEGER);
    VAR a, b, previous: Row; i: INTEGER;
  BEGIN
    a := Filled(1); b := Either(a, Filled(2), round); Expect(Filled(3), 3); Expect(b, 1 + round MOD 2);
    a := Filled(4); Look(a[round], 4, 2);
    a := Filled(5); IF ODD(round) THEN kept := a END; Expect(Filled(6), 6); Expect(kept, 5);
    a := Filled(7); previous := Filled(0);
    FOR i := 1 TO 3 DO b := Filled(i); Expect(previous, i - 1); Expect(a, 7); previous := b END
  END Try;

BEGIN
  size := 10;
  WHILE size <= 1000 DO Try(1); Try(2); Try(3); size := 10 * size END;
  Out.Int(faults, 0); Out.Ln
END Released.
