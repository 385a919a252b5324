MODULE Drawing;
  IMPORT F := Figures, Out;

  TYPE Box = POINTER TO RECORD (F.Figure) width: INTEGER END;

  VAR
    all: ARRAY 3 OF Box;
    last: Box;

  PROCEDURE (b: Box) Area (): INTEGER;
  BEGIN RETURN b.width * b.width
  END Area;

  PROCEDURE Show* (any: F.Figure);
  BEGIN
    F.Move(any, F.sides, 0);
    Out.Int(any.origin.x + F.count, 0);
    Out.Int(any.Area(), 0)
  END Show;

END Drawing.
