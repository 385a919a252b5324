MODULE Inspected;
  (* Every kind of variable, for Inspected.gdb. *)
  IMPORT Neighbour;

  TYPE
    Shape = POINTER TO EXTENSIBLE RECORD x, y: INTEGER; next: Shape END;
    Disc = POINTER TO RECORD (Shape) radius: REAL END;
    Pair = RECORD first: BYTE; second: LONGINT END;

  VAR
    count: INTEGER; flags: SET; done: BOOLEAN;
    wide: ARRAY 8 OF CHAR; narrow: ARRAY 8 OF SHORTCHAR;
    scene: Shape; disc: Disc; pair: Pair;
    row: POINTER TO ARRAY OF INTEGER; grid: POINTER TO ARRAY OF ARRAY OF SHORTINT;
    action: PROCEDURE (n: INTEGER): INTEGER;

  PROCEDURE Twice (n: INTEGER): INTEGER;
  BEGIN
    RETURN 2 * n
  END Twice;

  PROCEDURE Sum (IN a: ARRAY OF INTEGER; VAR total: INTEGER; title: ARRAY OF CHAR);
    VAR i, unshared: INTEGER;

    PROCEDURE Add (weight: INTEGER);
    BEGIN
      INC(total, weight * a[i])
    END Add;

  BEGIN
    unshared := 77;
    FOR i := 0 TO LEN(a) - 1 DO
      IF i >= 0 THEN
        Add(10)
      ELSE
        IF i < -5 THEN
          unshared := 0
        END
      END
    END
  END Sum;

  PROCEDURE Corner (VAR m: ARRAY OF ARRAY OF SHORTINT; p: Pair): INTEGER;
  BEGIN
    RETURN m[1, p.first]
  END Corner;

BEGIN
  flags := {1, 4..6, 31}; done := TRUE; wide := "wide"; narrow := "narrow";
  NEW(disc); disc.x := 3; disc.y := 4; disc.radius := 1.5;
  NEW(scene); scene.next := disc;
  NEW(row, 3); row[0] := 5; row[1] := 6; row[2] := 7;
  NEW(grid, 2, 3); grid[1, 2] := 9;
  pair.first := 2; pair.second := 10000000000; action := Twice;
  Sum(row, count, "sum");
  count := action(Corner(grid, pair)) + Neighbour.Next();
  pair.first := 3; count := Corner(grid, pair)
END Inspected.
