(* A local procedure is a value only if it needs nothing of the procedures around it. *)
MODULE BadInnerValues;
  VAR action: PROCEDURE; wide: ARRAY 2, 3 OF INTEGER; tall: ARRAY 2, 2 OF INTEGER;

  PROCEDURE Outer;
    VAR count: INTEGER;
    PROCEDURE Early; BEGIN Direct END Early;
    PROCEDURE Direct; BEGIN INC(count) END Direct;
    PROCEDURE Deep; PROCEDURE Inner; BEGIN count := 0 END Inner; END Deep;
  BEGIN
    action := Direct; (*ERROR: uses variables*)
    action := Early; (*ERROR: uses variables*)
    action := Deep (*ERROR: uses variables*)
  END Outer;

BEGIN
  wide := tall; (*ERROR: cannot assign*)
  ABS(1) (*ERROR: result must be used*)
END BadInnerValues.
