MODULE Objects;
  (* Objects in frames are fresh, cleared and distinct, and keep what they point to alive. *)
  IMPORT Kernel, Out;

  TYPE Cell = POINTER TO RECORD n: INTEGER; next: Cell END;

  VAR row: ARRAY 2 OF INTEGER; sink: Cell;

  PROCEDURE Fresh;
    VAR c: Cell; i: INTEGER;
  BEGIN
    FOR i := 1 TO 3 DO NEW(c); INC(c.n, i); Out.Int(c.n, 2) END
  END Fresh;

  PROCEDURE Distinct;
    VAR c, before: Cell; i: INTEGER;
  BEGIN
    NEW(c);
    FOR i := 1 TO 3 DO before := c; NEW(c); c.n := i; Out.Int(before.n, 2) END
  END Distinct;

  PROCEDURE Anchor;
    VAR c: Cell; i: INTEGER;
  BEGIN
    NEW(c); NEW(c.next); c.next.n := 42;
    Kernel.Collect;
    FOR i := 1 TO 100000 DO NEW(sink); sink.n := -1 END;
    Out.Int(c.next.n, 3)
  END Anchor;

  PROCEDURE Old (a: ARRAY OF INTEGER; VAR b: ARRAY OF INTEGER): INTEGER;
    PROCEDURE Change;
    BEGIN INC(b[0])
    END Change;
  BEGIN
    Change; RETURN a[0]
  END Old;

  PROCEDURE Pass (VAR a: ARRAY OF INTEGER): INTEGER;
  BEGIN RETURN Old(a, row)
  END Pass;

BEGIN
  Fresh; Distinct; Anchor; Out.Int(Pass(row), 2); Out.Int(row[0], 2); Out.Ln
END Objects.
