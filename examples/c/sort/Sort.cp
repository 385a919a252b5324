MODULE Sort;
  (** Sorts records with C's qsort, which calls back to compare them. *)
  IMPORT Stdlib, Out;

  VAR planets: ARRAY 4 OF Stdlib.Planet;

  PROCEDURE ByName (IN a, b: Stdlib.Planet): INTEGER;
  BEGIN
    RETURN Stdlib.strcmp(a.name, b.name)
  END ByName;

  PROCEDURE BySize (IN a, b: Stdlib.Planet): INTEGER;
  BEGIN
    RETURN a.diameter - b.diameter
  END BySize;

  PROCEDURE Show (IN title: ARRAY OF CHAR; order: Stdlib.Order);
    VAR i: INTEGER;
  BEGIN
    Stdlib.qsort(planets, LEN(planets), SIZE(Stdlib.Planet), order);
    Out.String(title);
    FOR i := 0 TO LEN(planets) - 1 DO Out.String(" " + planets[i].name) END;
    Out.Ln
  END Show;

BEGIN
  planets[0].name := "Mercury"; planets[0].diameter := 4879;
  planets[1].name := "Venus"; planets[1].diameter := 12104;
  planets[2].name := "Earth"; planets[2].diameter := 12756;
  planets[3].name := "Mars"; planets[3].diameter := 6792;
  Show("By name:", ByName);
  Show("By size:", BySize)
END Sort.
