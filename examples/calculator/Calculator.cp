MODULE Calculator;
  (** Simplifies formulas, differentiates them, and finds a zero of each by Newton's method.
      Give it your own:  puck run Calculator.cp -- "x^3 - 2*x - 5"  *)
  IMPORT Args, Formulas, Out, Parser, Strings;

  (* Follows the tangents of f from x. Tells whether they led to a zero. *)
  PROCEDURE Newton (f, slope: Formulas.Formula; VAR x: REAL; OUT steps: INTEGER): BOOLEAN;
    CONST patience = 50; tolerance = 1.0E-12;
  BEGIN
    steps := 0;
    WHILE ABS(f.Value(x)) > tolerance DO
      IF (steps = patience) OR (slope.Value(x) = 0) THEN RETURN FALSE END;
      x := x - f.Value(x) / slope.Value(x); INC(steps)
    END;
    RETURN TRUE
  END Newton;

  PROCEDURE Discuss (f: Formulas.Formula);
    VAR slope: Formulas.Formula; x: REAL; steps: INTEGER; digits: ARRAY 32 OF CHAR;
  BEGIN
    slope := f.Derivative();
    Out.String("  f(x)  = "); f.Write; Out.Ln;
    Out.String("  f'(x) = "); slope.Write; Out.Ln;
    x := 1;
    IF Newton(f, slope, x, steps) THEN
      Strings.RealToStringForm(x, 10, 0, 0, " ", digits);
      Out.String("  f(" + digits + ") = 0, found in "); Out.Int(steps, 0); Out.String(" steps")
    ELSE Out.String("  no zero found")
    END;
    Out.Ln
  END Discuss;

  PROCEDURE Calculate (IN line: ARRAY OF CHAR);
    VAR f: Formulas.Formula; mistake: Parser.Mistake; i: INTEGER;
  BEGIN
    Out.String("> " + line); Out.Ln;
    f := Parser.Parse(line, mistake);
    IF f # NIL THEN Discuss(f)
    ELSE
      FOR i := 1 TO mistake.position DO Out.Char(" ") END;
      Out.String("  ^ " + mistake.message); Out.Ln
    END
  END Calculate;

  PROCEDURE CalculateArguments;
    VAR n: INTEGER; line: POINTER TO ARRAY OF CHAR;
  BEGIN
    FOR n := 1 TO Args.Count() DO
      NEW(line, Args.Length(n) + 1); Args.Get(n, line); Calculate(line)
    END
  END CalculateArguments;

BEGIN
  IF Args.Count() > 0 THEN CalculateArguments
  ELSE
    Calculate("x*x*1 + 0*x - (1 + 1)");
    Calculate("2*x*x^2 + x^3 - 10*x/4 - 7");
    Calculate("cos(x) - x");
    Calculate("x*exp(2*x) - 10");
    Calculate("ln(x) - 1");
    Calculate("1/(x^2 + 1) - sin(x/2)");
    Calculate("3*(x + tan(x))")
  END
END Calculator.
