MODULE Loops;
  (* A loop whose checks could fail runs in its original form, so it traps in the right round. *)
  IMPORT In, Out;

  VAR a, b: POINTER TO ARRAY OF INTEGER; none: POINTER TO ARRAY OF INTEGER; n, i: INTEGER; word: ARRAY 20 OF CHAR;

  PROCEDURE Show;
    VAR i: INTEGER;
  BEGIN
    FOR i := 0 TO LEN(a) - 1 DO Out.Int(a[i], 3); a[i] := 0 END;
    Out.Ln
  END Show;

  PROCEDURE Count (first, last, scale, offset: INTEGER);
    VAR i: INTEGER;
  BEGIN
    FOR i := first TO last DO
      a[scale * i + offset] := 1 + i MOD 10 (*TRAP above: index 8 is outside 0..7*) (*TRAP below: index -1*) (*TRAP wraps: index -2147483648*)
    END
  END Count;

  PROCEDURE Stride (i, limit, step: INTEGER);
  BEGIN
    WHILE i <= limit DO
      a[i] := 1; INC(i, step) (*TRAP backwards: index -1*) (*TRAP overflow: index -2147483648*)
    END
  END Stride;

  PROCEDURE Until (VAR limit: INTEGER);
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE i < limit DO
      a[i] := 99; INC(i) (*TRAP alias: index 8*)
    END
  END Until;

  PROCEDURE Sometimes (last: INTEGER);
    VAR i: INTEGER;
  BEGIN
    FOR i := 0 TO last DO
      IF i < 8 THEN a[i] := i END;
      IF i > 100 THEN a[0] := none[i] END (*TRAP nil: NIL*)
    END
  END Sometimes;

  PROCEDURE After (n: INTEGER);
    VAR i: INTEGER;
  BEGIN
    i := 0;
    LOOP
      a[i] := 5; (*TRAP early: index 8*)
      IF i >= n THEN EXIT END;
      INC(i)
    END
  END After;

BEGIN
  NEW(a, 8); NEW(b, 2); In.Name(word);
  IF word = "above" THEN Count(0, 8, 1, 0)
  ELSIF word = "below" THEN Count(0, 8, -1, 7)
  ELSIF word = "wraps" THEN Count(0, 2, MIN(INTEGER), 0)
  ELSIF word = "backwards" THEN Stride(3, 7, -1)
  ELSIF word = "overflow" THEN Stride(1, 7, MAX(INTEGER))
  ELSIF word = "alias" THEN a[0] := 2; Until(a[0])
  ELSIF word = "nil" THEN Sometimes(101)
  ELSIF word = "early" THEN After(8)
  END;
  Count(0, 7, 1, 0); Show;
  Count(1, 3, -2, 7); Show;
  Count(5, 4, 1000, 0); Show;
  Count(MAX(INTEGER) - 1, MAX(INTEGER), 2, 4); Show;
  Stride(1, 7, 3); Show;
  Sometimes(50); Show;
  After(7); Show;
  n := 3; FOR i := 0 TO n DO a[i] := 7; b := a END; Out.Int(i, 0); Show
END Loops.
