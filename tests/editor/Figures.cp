MODULE Figures;
  (** Shapes in the plane. *)

  CONST sides* = 4;
  TYPE
    Figure* = POINTER TO EXTENSIBLE RECORD origin*: Point; END;
    Point* = RECORD (** From the left. *) x*, y*: INTEGER END;

  VAR count-: INTEGER;

  PROCEDURE (f: Figure) Area* (): INTEGER, NEW, EXTENSIBLE;
  BEGIN RETURN 0
  END Area;

  PROCEDURE ^ Note (step: INTEGER);

  (** Shifts a figure <in place>. *)
  PROCEDURE Move* (f: Figure; dx, dy: INTEGER);
    VAR moved: Point;
  BEGIN moved.x := f.origin.x + dx; moved.y := f.origin.y + dy; f.origin := moved;
    Note(1)
  END Move;

  PROCEDURE Note (step: INTEGER);
  BEGIN INC(count, step)
  END Note;

END Figures.
