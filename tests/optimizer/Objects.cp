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

  PROCEDURE Make (n: INTEGER): Cell;
    VAR c: Cell;
  BEGIN NEW(c); INC(c.n, n); RETURN c
  END Make;

  PROCEDURE Sum (a, b: Cell): Cell;
    VAR c: Cell;
  BEGIN
    IF a.n = 0 THEN RETURN Make(b.n) END;
    NEW(c); c.n := a.n + b.n; RETURN c
  END Sum;

  PROCEDURE Products;
    VAR total, last: Cell; i: INTEGER;
  BEGIN
    total := Make(0);
    FOR i := 1 TO 4 DO
      total := Sum(total, Make(i)); last := Sum(Make(i), Make(10)); sink := Make(i)
    END;
    Out.Int(total.n, 3); Out.Int(last.n, 3)
  END Products;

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
  Fresh; Distinct; Anchor; Products; Out.Int(sink.n, 2); Out.Int(Pass(row), 2); Out.Int(row[0], 2); Out.Ln
END Objects.
