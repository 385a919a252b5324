MODULE Life;
  (** Conway's game of life on a torus. The module has commands and no body:
      puck run Life.Glider  or  puck run Life.Pentomino  *)
  IMPORT Out;

  TYPE World = POINTER TO ARRAY OF ARRAY OF BOOLEAN;

  (* A world with a picture in its middle. The picture's rows end in "/". *)
  PROCEDURE NewWorld (rows, columns: INTEGER; IN picture: ARRAY OF CHAR): World;
    VAR w: World; i, row, column: INTEGER;
  BEGIN
    NEW(w, rows, columns); row := 0; column := 0;
    FOR i := 0 TO LEN(picture$) - 1 DO
      IF picture[i] = "/" THEN INC(row); column := 0
      ELSE w[rows DIV 2 - 1 + row, columns DIV 2 - 1 + column] := picture[i] = "#"; INC(column)
      END
    END;
    RETURN w
  END NewWorld;

  PROCEDURE Survives (IN w: ARRAY OF ARRAY OF BOOLEAN; row, column: INTEGER): BOOLEAN;
    VAR i, j, living: INTEGER;
  BEGIN
    living := 0;
    FOR i := row - 1 TO row + 1 DO
      FOR j := column - 1 TO column + 1 DO
        IF w[i MOD LEN(w, 0), j MOD LEN(w, 1)] THEN INC(living) END
      END
    END;
    RETURN (living = 3) OR (living = 4) & w[row, column]
  END Survives;

  PROCEDURE Next (w: World): World;
    VAR next: World; row, column: INTEGER;
  BEGIN
    NEW(next, LEN(w, 0), LEN(w, 1));
    FOR row := 0 TO LEN(w, 0) - 1 DO
      FOR column := 0 TO LEN(w, 1) - 1 DO next[row, column] := Survives(w, row, column) END
    END;
    RETURN next
  END Next;

  (* Writes five generations side by side, each stride generations after the last. *)
  PROCEDURE Show (w: World; stride: INTEGER);
    VAR film: ARRAY 5 OF World; frame, i, row: INTEGER;
  BEGIN
    FOR frame := 0 TO LEN(film) - 1 DO
      film[frame] := w;
      FOR i := 1 TO stride DO w := Next(w) END
    END;
    FOR row := 0 TO LEN(w, 0) - 1 DO
      FOR frame := 0 TO LEN(film) - 1 DO
        IF frame > 0 THEN Out.String("  ") END;
        FOR i := 0 TO LEN(w, 1) - 1 DO
          IF film[frame][row, i] THEN Out.Char("#") ELSE Out.Char(".") END
        END
      END;
      Out.Ln
    END
  END Show;

  (** Shows the glider, which moves by one cell in four generations. *)
  PROCEDURE Glider*;
  BEGIN Show(NewWorld(6, 8, ".#./..#/###/"), 1)
  END Glider;

  (** Shows how five cells grow. *)
  PROCEDURE Pentomino*;
  BEGIN Show(NewWorld(12, 14, ".##/##./.#./"), 4)
  END Pentomino;

END Life.
