(* One chain of record extensions through all three dialects, each printing with its own Out. *)
MODULE Floor;
  IMPORT Figures, Squares, Tiles, Out;

  TYPE Glazed = POINTER TO RECORD (Tiles.TileDesc) END;
  VAR square: Squares.Square; glazed: Glazed;

  PROCEDURE (g: Glazed) Area (): REAL;
  BEGIN RETURN g.Area^() + 100
  END Area;

  PROCEDURE Weigh (tile: Tiles.Tile; weight: REAL): INTEGER;
  BEGIN RETURN tile.shade + SHORT(ENTIER(weight))
  END Weigh;

BEGIN
  NEW(square); square.side := 3; NEW(glazed); glazed.side := 2; glazed.shade := 200;
  square.Show; glazed.Show;
  Tiles.Visit(square, Weigh); Tiles.Visit(glazed, Weigh);
  Tiles.Borrow; glazed.Show;
  Squares.Shout("narrow"); Out.String(Squares.label + Figures.arrow); Out.Int(Tiles.visits, 0); Out.Ln
END Floor.
