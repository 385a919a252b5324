MODULE BadScopes;
  IMPORT Out;

  CONST
    a = b; (*ERROR: b is used before its declaration*)
    b = 1;
    self = self + 1; (*ERROR: self is used before its declaration*)
    marked- = 1; (*ERROR: export marked with '*'*)
  TYPE
    Marked- = INTEGER; (*ERROR: the mark '-' is for variables, fields and methods*)
    R = RECORD f: INTEGER;
      f: CHAR (*ERROR: f is declared twice*)
    END;
    Lost = POINTER TO Local; (*ERROR: Local is not declared*)
    Point = RECORD field: INTEGER END;
  VAR
    v: INTEGER; point: Point;
    twice, twice: INTEGER; (*ERROR: twice is declared twice*)
    Out: INTEGER; (*ERROR: Out is declared twice*)
    w: v; (*ERROR: v is not a type*)
  CONST
    variable = v; (*ERROR: must be a constant*)
    type = INTEGER; (*ERROR: INTEGER is a type, not a value*)
    zero = 1 DIV 0; (*ERROR: division by zero*)
    rest = 1 MOD (b - 1); (*ERROR: division by zero*)
    undefined = 0.0 / 0.0; (*ERROR: no defined value*)
    huge = MAX(LONGINT) + 1; (*ERROR: too large*)
    negated = -MIN(LONGINT); (*ERROR: too large*)
    shifted = ASH(1, 63); (*ERROR: too large*)

  PROCEDURE P- (x: INTEGER); (*ERROR: export P with '*'*)
    CONST c* = 1; (*ERROR: only global names can be exported*)
    TYPE Local = RECORD END;
    VAR x: CHAR; (*ERROR: x is declared twice*)
      inner: INTEGER;
    PROCEDURE Nested*; (*ERROR: only global names can be exported*)
    END Nested;
  BEGIN
    Later (*ERROR: PROCEDURE ^ Later*)
  END P;

  PROCEDURE Later (y, y: INTEGER); (*ERROR: y is declared twice*)
  END Later;

  PROCEDURE F (): INTEGER;
    CONST c = F(); (*ERROR: must be a constant*)
  BEGIN RETURN 0
  END F;

BEGIN
  inner := 0; (*ERROR: inner is not declared*)
  Nested; (*ERROR: Nested is not declared*)
  field := 0; (*ERROR: field is not declared*)
  b := 2 (*ERROR: b is not a variable*)
END BadScopes.
