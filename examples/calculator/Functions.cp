MODULE Functions;
  (** The functions that a formula may name. Formulas knows none of them. *)
  IMPORT Formulas, Math;

  TYPE
    Formula = Formulas.Formula;
    Sine = POINTER TO RECORD (Formulas.Function) END;
    Cosine = POINTER TO RECORD (Formulas.Function) END;
    Exponential = POINTER TO RECORD (Formulas.Function) END;
    Logarithm = POINTER TO RECORD (Formulas.Function) END;

  VAR sin: Sine; cos: Cosine; exp: Exponential; ln: Logarithm;

  PROCEDURE (f: Sine) Of (argument: REAL): REAL;
  BEGIN RETURN Math.Sin(argument)
  END Of;

  PROCEDURE (f: Sine) Slope (argument: Formula): Formula;
  BEGIN RETURN Formulas.Apply(cos, argument)
  END Slope;

  PROCEDURE (f: Cosine) Of (argument: REAL): REAL;
  BEGIN RETURN Math.Cos(argument)
  END Of;

  PROCEDURE (f: Cosine) Slope (argument: Formula): Formula;
  BEGIN RETURN Formulas.Product(Formulas.Number(-1), Formulas.Apply(sin, argument))
  END Slope;

  PROCEDURE (f: Exponential) Of (argument: REAL): REAL;
  BEGIN RETURN Math.Exp(argument)
  END Of;

  PROCEDURE (f: Exponential) Slope (argument: Formula): Formula;
  BEGIN RETURN Formulas.Apply(exp, argument)
  END Slope;

  PROCEDURE (f: Logarithm) Of (argument: REAL): REAL;
  BEGIN RETURN Math.Ln(argument)
  END Of;

  PROCEDURE (f: Logarithm) Slope (argument: Formula): Formula;
  BEGIN RETURN Formulas.Power(argument, -1)
  END Slope;

  (** The function of that name, or NIL. *)
  PROCEDURE Named* (IN name: ARRAY OF CHAR): Formulas.Function;
  BEGIN
    IF name = sin.name THEN RETURN sin
    ELSIF name = cos.name THEN RETURN cos
    ELSIF name = exp.name THEN RETURN exp
    ELSIF name = ln.name THEN RETURN ln
    ELSE RETURN NIL
    END
  END Named;

BEGIN
  NEW(sin); sin.name := "sin"; NEW(cos); cos.name := "cos";
  NEW(exp); exp.name := "exp"; NEW(ln); ln.name := "ln"
END Functions.
