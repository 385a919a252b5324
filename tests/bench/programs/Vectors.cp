MODULE Vectors;
  (* Temporary objects: vector arithmetic in which every operation returns a new vector. *)
  IMPORT Out, Math;

  TYPE Vector = POINTER TO RECORD x, y, z: REAL END;

  PROCEDURE New (x, y, z: REAL): Vector;
    VAR v: Vector;
  BEGIN NEW(v); v.x := x; v.y := y; v.z := z; RETURN v
  END New;

  PROCEDURE Sum (a, b: Vector): Vector;
  BEGIN RETURN New(a.x + b.x, a.y + b.y, a.z + b.z)
  END Sum;

  PROCEDURE Scaled (a: Vector; k: REAL): Vector;
  BEGIN RETURN New(a.x * k, a.y * k, a.z * k)
  END Scaled;

  PROCEDURE Length (a: Vector): REAL;
  BEGIN RETURN Math.Sqrt(a.x * a.x + a.y * a.y + a.z * a.z)
  END Length;

  PROCEDURE Run;
    VAR direction: Vector; i: INTEGER; total: REAL;
  BEGIN
    direction := New(1, 2, 3); total := 0;
    FOR i := 1 TO 240000000 DO total := total + Length(Sum(Scaled(direction, i), New(i, 1, 2))) END;
    Out.Int(ENTIER(total / 1000000), 0); Out.Ln
  END Run;

BEGIN
  Run
END Vectors.
