MODULE Graphs;
  (** Graphs whose nodes are numbered from 0, with the edges of each node in a run of one array. *)

  TYPE
    Numbers* = POINTER TO ARRAY OF INTEGER;
    Graph* = POINTER TO RECORD
      size-: INTEGER;
      first-, target-: Numbers  (** The edges of node n are first[n] .. first[n + 1] - 1. *)
    END;

  (** The squares of a board, joined by the moves of a knight. *)
  PROCEDURE Knights* (width, height: INTEGER): Graph;
    VAR g: Graph; n, edges, dx, dy, x, y: INTEGER;
  BEGIN
    NEW(g); g.size := width * height; NEW(g.first, g.size + 1); NEW(g.target, 8 * g.size); edges := 0;
    FOR n := 0 TO g.size - 1 DO
      g.first[n] := edges;
      FOR dy := -2 TO 2 DO
        FOR dx := -2 TO 2 DO
          x := n MOD width + dx; y := n DIV width + dy;
          IF (ABS(dx * dy) = 2) & (x >= 0) & (x < width) & (y >= 0) & (y < height) THEN
            g.target[edges] := y * width + x; INC(edges)
          END
        END
      END
    END;
    g.first[g.size] := edges;
    RETURN g
  END Knights;

END Graphs.
