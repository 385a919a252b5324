MODULE Parser;
  (** Reads formulas by recursive descent:

        Sum     = ["-"] Product {("+" | "-") Product}.
        Product = Power {("*" | "/") Power}.
        Power   = Factor ["^" number].
        Factor  = number | "x" | [name] "(" Sum ")".  *)
  IMPORT F := Formulas, Functions, Scanners;

  TYPE
    (** The first mistake in a line. *)
    Mistake* = RECORD
      position-: INTEGER;
      message-: ARRAY 64 OF CHAR
    END;

  (** The formula in line, or NIL if there is a mistake. *)
  PROCEDURE Parse* (IN line: ARRAY OF CHAR; OUT mistake: Mistake): F.Formula;
    VAR s: Scanners.Scanner; failed: BOOLEAN; result: F.Formula;

    PROCEDURE Fail (IN message: ARRAY OF CHAR);
    BEGIN
      IF ~failed THEN failed := TRUE; mistake.position := s.start; mistake.message := message$ END
    END Fail;

    PROCEDURE Accept (symbol: CHAR): BOOLEAN;
    BEGIN
      IF s.symbol # symbol THEN RETURN FALSE END;
      s.Scan; RETURN TRUE
    END Accept;

    PROCEDURE^ Sum (): F.Formula;

    PROCEDURE Parenthesized (): F.Formula;
      VAR f: F.Formula;
    BEGIN
      IF ~Accept("(") THEN Fail("an operand is missing"); RETURN F.x END;
      f := Sum();
      IF ~Accept(")") THEN Fail("a closing parenthesis is missing") END;
      RETURN f
    END Parenthesized;

    PROCEDURE Factor (): F.Formula;
      VAR f: F.Formula; function: F.Function;
    BEGIN
      f := F.x;
      IF s.symbol = Scanners.number THEN f := F.Number(s.value); s.Scan
      ELSIF s.symbol # Scanners.name THEN f := Parenthesized()
      ELSIF s.spelling = "x" THEN s.Scan
      ELSE
        function := Functions.Named(s.spelling);
        IF function = NIL THEN Fail("there is no function " + s.spelling)
        ELSE s.Scan; f := F.Apply(function, Parenthesized())
        END
      END;
      RETURN f
    END Factor;

    PROCEDURE Power (): F.Formula;
      VAR f: F.Formula;
    BEGIN
      f := Factor();
      IF Accept("^") THEN
        IF s.symbol = Scanners.number THEN f := F.Power(f, s.value); s.Scan
        ELSE Fail("an exponent must be a number")
        END
      END;
      RETURN f
    END Power;

    PROCEDURE Product (): F.Formula;
      VAR f: F.Formula;
    BEGIN
      f := Power();
      LOOP
        IF Accept("*") THEN f := F.Product(f, Power())
        ELSIF Accept("/") THEN f := F.Quotient(f, Power())
        ELSE RETURN f
        END
      END
    END Product;

    PROCEDURE Sum (): F.Formula;
      VAR f: F.Formula;
    BEGIN
      IF s.symbol = "-" THEN f := F.Number(0) ELSE f := Product() END;
      LOOP
        IF Accept("+") THEN f := F.Sum(f, Product())
        ELSIF Accept("-") THEN f := F.Difference(f, Product())
        ELSE RETURN f
        END
      END
    END Sum;

  BEGIN
    failed := FALSE; s.Open(line); result := Sum();
    IF s.symbol # Scanners.end THEN Fail("an operator is missing") END;
    IF failed THEN RETURN NIL ELSE RETURN result END
  END Parse;

END Parser.
