MODULE Squares;
  (* A plug-in whose objects are reachable only through its own variables while it collects. *)
  IMPORT Shapes;

  TYPE Square* = POINTER TO RECORD (Shapes.Shape) side: POINTER TO ARRAY OF INTEGER END;
  VAR own: Shapes.Shape; cell: POINTER TO ARRAY OF INTEGER;

  PROCEDURE (s: Square) Area* (): INTEGER;
  BEGIN RETURN s.side[0] * s.side[0] + s.Area^()
  END Area;

  PROCEDURE Cell (): INTEGER;
  BEGIN RETURN cell[0]
  END Cell;

  PROCEDURE Add;
    VAR s: Square;
  BEGIN NEW(s); s.id := 1; NEW(s.side, 1); s.side[0] := 3; s.next := own; own := s
  END Add;

  PROCEDURE Grow*;
    VAR i: INTEGER;
  BEGIN
    FOR i := 1 TO 2000 DO
      Add;
      IF i MOD 50 = 0 THEN Shapes.Churn END
    END;
    Shapes.kept := own; ASSERT(Shapes.kept IS Square)
  END Grow;

  PROCEDURE Foreign*;
  BEGIN ASSERT(~(Shapes.kept IS Square))
  END Foreign;

BEGIN
  INC(Shapes.bodies); NEW(cell, 1); cell[0] := Shapes.bodies;
  IF Shapes.callback = NIL THEN Shapes.callback := Cell END
CLOSE INC(Shapes.closes)
END Squares.
