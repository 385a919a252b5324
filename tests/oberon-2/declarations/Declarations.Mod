(* Chapters 4 to 7 *)
MODULE Declarations;
  IMPORT Out;

  CONST rows = 3; columns = rows * 2 - 2;
  TYPE Grid = ARRAY rows, columns OF INTEGER;
  VAR grid, other: Grid;

  (* Sections repeat, in any order. *)
  CONST
    cells = LEN(grid) * LEN(grid, 1); floor = -7 DIV 2; rest = (-7) MOD 2; half = 1 / 2;
    upper = CAP("q"); next = CHR(ORD(upper) + 1); sorted = "ab" < "b"; none = NIL;
    high = -{0 .. 29}; kilo = ASH(1, 10); whole = ENTIER(-0.5); bytes = SIZE(Grid);

  TYPE
    Ring = POINTER TO Link;
    Handler = PROCEDURE (VAR ring: Ring): Ring;
    Link = RECORD next: Ring; ; handle: Handler; END;
    Alias = Link;
    Wide = RECORD (Alias) Link: INTEGER; inner: RECORD next: CHAR END END;
    Nothing = RECORD END;
    Rows = POINTER TO ARRAY OF POINTER TO ARRAY OF CHAR;
    Cube = POINTER TO ARRAY OF ARRAY OF ARRAY 2 OF SET;

  VAR
    ring: Ring; link: Link; alias: Alias; wide: Wide; nothing, more: Nothing;
    ragged: Rows; cube: Cube; fixed: POINTER TO Grid; level: INTEGER;

  PROCEDURE Shadow (): INTEGER;
    CONST outer = rows; rows = 10;
    TYPE INTEGER = CHAR;
    VAR level: INTEGER; ABS, TRUE: SHORTINT;
  BEGIN level := "x"; ABS := 20; TRUE := 100; RETURN outer + rows + ABS + TRUE
  END Shadow;

  PROCEDURE Fresh;
    VAR count: INTEGER; p: Ring; local: Wide; open: ARRAY 4 OF Handler;
  BEGIN
    ASSERT((count = 0) & (p = NIL) & (local.next = NIL) & (open[3] = NIL));
    count := 1; NEW(p); local.next := p
  END Fresh;

BEGIN
  ASSERT((cells = 12) & (floor = -3) & (rest = 1) & (half = 0.5) & (next = "R") & sorted);
  ASSERT((high = {30, 31}) & (kilo = 1024) & (whole = -1) & (bytes = 48));
  ASSERT(Shadow() = 133); ASSERT(level = 0); Fresh; Fresh;

  grid[2, 3] := 5; other := grid; grid[2][3] := 6; grid[0] := other[2];
  ASSERT((other[2, 3] = 5) & (grid[0, 3] = 5) & (grid[2, 3] = 6));
  NEW(fixed); fixed^ := grid; ASSERT(fixed[2, 3] = 6);

  NEW(ring); ring.next := ring; link := ring^; alias := link; ASSERT(alias.next.next = ring);
  wide.Link := 4; wide.inner.next := "n"; link := wide; ASSERT(link.next = none);
  nothing := more;

  NEW(ragged, 2); NEW(ragged[1], 5); ragged[1][4] := "z";
  ASSERT((ragged[0] = NIL) & (LEN(ragged[1]^) = 5) & (ragged^[1]^[4] = "z"));
  NEW(cube, 2, 3); cube[1, 2, 1] := {7};
  ASSERT((LEN(cube^, 1) = 3) & (LEN(cube^, 2) = 2) & (cube[1][2][1] = {7}) & (cube[1, 2, 0] = {}));
  NEW(cube, 0, 3); ASSERT(LEN(cube^) = 0);
  Out.String("passed"); Out.Ln
END Declarations.
