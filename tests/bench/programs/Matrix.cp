MODULE Matrix;
  (* Two-dimensional open arrays: a matrix product, and heat spreading over a plate. *)
  IMPORT Out, Random;

  TYPE Matrix = POINTER TO ARRAY OF ARRAY OF REAL;

  PROCEDURE Filled (n: INTEGER): Matrix;
    VAR m: Matrix; i, j: INTEGER;
  BEGIN
    NEW(m, n, n);
    FOR i := 0 TO n - 1 DO
      FOR j := 0 TO n - 1 DO m[i, j] := Random.Below(100) END
    END;
    RETURN m
  END Filled;

  PROCEDURE AddProduct (IN a, b: ARRAY OF ARRAY OF REAL; VAR c: ARRAY OF ARRAY OF REAL);
    VAR i, j, k: INTEGER; x: REAL;
  BEGIN
    FOR i := 0 TO LEN(a) - 1 DO
      FOR k := 0 TO LEN(b) - 1 DO
        x := a[i, k];
        FOR j := 0 TO LEN(b, 1) - 1 DO c[i, j] := c[i, j] + x * b[k, j] END
      END
    END
  END AddProduct;

  PROCEDURE Spread (from, to: Matrix);
    VAR i, j: INTEGER;
  BEGIN
    FOR i := 1 TO LEN(from) - 2 DO
      FOR j := 1 TO LEN(from, 1) - 2 DO
        to[i, j] := (from[i - 1, j] + from[i + 1, j] + from[i, j - 1] + from[i, j + 1]) * 0.25
      END
    END
  END Spread;

  PROCEDURE Run (n: INTEGER);
    VAR a, b, c: Matrix; round: INTEGER;
  BEGIN
    a := Filled(n); b := Filled(n); c := Filled(n);
    FOR round := 1 TO 100 DO AddProduct(a, b, c) END;
    Out.Int(ENTIER(c[7, 9]), 0); Out.Ln;
    FOR round := 1 TO 7500 DO Spread(a, b); Spread(b, a) END;
    Out.Int(ENTIER(a[7, 9] * 1000000), 0); Out.Ln
  END Run;

BEGIN
  Run(250)
END Matrix.
