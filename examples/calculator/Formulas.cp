MODULE Formulas;
  (** Formulas in one variable x, as trees that evaluate, differentiate and write themselves.
      Trees never change, so they share their branches freely. They are made only by the
      procedures at the end of this module, which simplify as they go. *)
  IMPORT Math, Out;

  CONST
    (* How tightly a formula binds, which decides where it needs parentheses. *)
    additive = 1; multiplicative = 2; exponential = 3; atomic = 4;

  TYPE
    Formula* = POINTER TO ABSTRACT RECORD binding: INTEGER END;

    (** A function that formulas may apply. Clients extend this type to add their own. *)
    Function* = POINTER TO ABSTRACT RECORD name*: ARRAY 16 OF CHAR END;

    Constant = POINTER TO RECORD (Formula) value: REAL END;
    Variable = POINTER TO RECORD (Formula) END;
    Operation = POINTER TO RECORD (Formula) operator: CHAR; left, right: Formula END;
    Application = POINTER TO RECORD (Formula) function: Function; argument: Formula END;

  VAR
    (** The variable. *)
    x-: Formula;

  PROCEDURE^ Number* (value: REAL): Formula;
  PROCEDURE^ Sum* (a, b: Formula): Formula;
  PROCEDURE^ Difference* (a, b: Formula): Formula;
  PROCEDURE^ Product* (a, b: Formula): Formula;
  PROCEDURE^ Quotient* (a, b: Formula): Formula;
  PROCEDURE^ Power* (base: Formula; exponent: REAL): Formula;

  (** The value of f where the variable is at. *)
  PROCEDURE (f: Formula) Value* (at: REAL): REAL, NEW, ABSTRACT;

  (** The derivative of f with respect to x. *)
  PROCEDURE (f: Formula) Derivative* (): Formula, NEW, ABSTRACT;

  (** Writes f with as few parentheses as it needs. *)
  PROCEDURE (f: Formula) Write*, NEW, ABSTRACT;

  (** The function's value for an argument. *)
  PROCEDURE (f: Function) Of- (argument: REAL): REAL, NEW, ABSTRACT;

  (** The function's derivative, applied to argument. *)
  PROCEDURE (f: Function) Slope- (argument: Formula): Formula, NEW, ABSTRACT;

  (* Constants *)

  PROCEDURE (c: Constant) Value (at: REAL): REAL;
  BEGIN RETURN c.value
  END Value;

  PROCEDURE (c: Constant) Derivative (): Formula;
  BEGIN RETURN Number(0)
  END Derivative;

  PROCEDURE (c: Constant) Write;
  BEGIN
    IF (ABS(c.value) < 1.0E15) & (c.value = ENTIER(c.value)) THEN Out.Int(ENTIER(c.value), 0)
    ELSE Out.Real(c.value, 0)
    END
  END Write;

  PROCEDURE Is (f: Formula; value: REAL): BOOLEAN;
  BEGIN RETURN (f IS Constant) & (f(Constant).value = value)
  END Is;

  (* The variable *)

  PROCEDURE (v: Variable) Value (at: REAL): REAL;
  BEGIN RETURN at
  END Value;

  PROCEDURE (v: Variable) Derivative (): Formula;
  BEGIN RETURN Number(1)
  END Derivative;

  PROCEDURE (v: Variable) Write;
  BEGIN Out.Char("x")
  END Write;

  (* Operations *)

  PROCEDURE (o: Operation) Value (at: REAL): REAL;
    VAR a, b: REAL;
  BEGIN
    a := o.left.Value(at); b := o.right.Value(at);
    CASE o.operator OF
    | "+": RETURN a + b
    | "-": RETURN a - b
    | "*": RETURN a * b
    | "/": RETURN a / b
    | "^": RETURN Math.Power(a, b)
    END
  END Value;

  PROCEDURE (o: Operation) Derivative (): Formula;
    VAR u, v, du, dv: Formula;
  BEGIN
    u := o.left; du := u.Derivative(); v := o.right; dv := v.Derivative();
    CASE o.operator OF
    | "+": RETURN Sum(du, dv)
    | "-": RETURN Difference(du, dv)
    | "*": RETURN Sum(Product(du, v), Product(u, dv))
    | "/": RETURN Quotient(Difference(Product(du, v), Product(u, dv)), Power(v, 2))
    | "^": RETURN Product(Product(v, Power(u, v(Constant).value - 1)), du)
    END
  END Derivative;

  PROCEDURE (o: Operation) Write;

    PROCEDURE Operand (f: Formula; binding: INTEGER);
    BEGIN
      IF f.binding >= binding THEN f.Write ELSE Out.Char("("); f.Write; Out.Char(")") END
    END Operand;

  BEGIN
    IF (o.operator = "*") & Is(o.left, -1) THEN
      Out.Char("-"); Operand(o.right, multiplicative)
    ELSE
      CASE o.operator OF
      | "+": Operand(o.left, additive); Out.String(" + "); Operand(o.right, additive)
      | "-": Operand(o.left, additive); Out.String(" - "); Operand(o.right, multiplicative)
      | "*": Operand(o.left, multiplicative); Out.Char("*"); Operand(o.right, multiplicative)
      | "/": Operand(o.left, multiplicative); Out.Char("/"); Operand(o.right, exponential)
      | "^": Operand(o.left, atomic); Out.Char("^"); Operand(o.right, atomic)
      END
    END
  END Write;

  PROCEDURE NewOperation (left: Formula; operator: CHAR; right: Formula; binding: INTEGER): Formula;
    VAR o: Operation;
  BEGIN
    NEW(o); o.left := left; o.operator := operator; o.right := right; o.binding := binding;
    RETURN o
  END NewOperation;

  (* Applications *)

  PROCEDURE (a: Application) Value (at: REAL): REAL;
  BEGIN RETURN a.function.Of(a.argument.Value(at))
  END Value;

  PROCEDURE (a: Application) Derivative (): Formula;
  BEGIN RETURN Product(a.argument.Derivative(), a.function.Slope(a.argument))
  END Derivative;

  PROCEDURE (a: Application) Write;
  BEGIN Out.String(a.function.name + "("); a.argument.Write; Out.Char(")")
  END Write;

  (* Simplification *)

  PROCEDURE Equal (a, b: Formula): BOOLEAN;
  BEGIN
    WITH a: Constant DO
      RETURN Is(b, a.value)
    | a: Operation DO
      RETURN (b IS Operation) & (a.operator = b(Operation).operator)
        & Equal(a.left, b(Operation).left) & Equal(a.right, b(Operation).right)
    | a: Application DO
      RETURN (b IS Application) & (a.function = b(Application).function)
        & Equal(a.argument, b(Application).argument)
    ELSE RETURN a = b
    END
  END Equal;

  (* Finds factor and rest such that f = factor * rest. *)
  PROCEDURE SplitFactor (f: Formula; OUT factor: REAL; OUT rest: Formula);
  BEGIN
    factor := 1; rest := f;
    WITH f: Constant DO
      factor := f.value; rest := Number(1)
    | f: Operation DO
      IF (f.operator = "*") & (f.left IS Constant) THEN
        factor := f.left(Constant).value; rest := f.right
      END
    ELSE
    END
  END SplitFactor;

  (* Finds base and exponent such that f = base ^ exponent. *)
  PROCEDURE SplitPower (f: Formula; OUT base: Formula; OUT exponent: REAL);
  BEGIN
    IF (f IS Operation) & (f(Operation).operator = "^") THEN
      base := f(Operation).left; exponent := f(Operation).right(Constant).value
    ELSE base := f; exponent := 1
    END
  END SplitPower;

  PROCEDURE Scaled (factor: REAL; f: Formula): Formula;
  BEGIN
    IF factor = 0 THEN RETURN Number(0)
    ELSIF factor = 1 THEN RETURN f
    ELSIF f IS Constant THEN RETURN Number(factor * f(Constant).value)
    ELSE RETURN NewOperation(Number(factor), "*", f, multiplicative)
    END
  END Scaled;

  (** A constant. *)
  PROCEDURE Number* (value: REAL): Formula;
    VAR c: Constant;
  BEGIN
    NEW(c); c.value := value; c.binding := atomic;
    IF value < 0 THEN c.binding := multiplicative END;
    RETURN c
  END Number;

  (** a + b, with like terms collected. *)
  PROCEDURE Sum* (a, b: Formula): Formula;
    VAR m, n: REAL; u, v: Formula;
  BEGIN
    SplitFactor(a, m, u); SplitFactor(b, n, v);
    IF m = 0 THEN RETURN b
    ELSIF n = 0 THEN RETURN a
    ELSIF Equal(u, v) THEN RETURN Scaled(m + n, u)
    ELSIF n < 0 THEN RETURN NewOperation(a, "-", Scaled(-n, v), additive)
    ELSE RETURN NewOperation(a, "+", b, additive)
    END
  END Sum;

  (** a - b. *)
  PROCEDURE Difference* (a, b: Formula): Formula;
  BEGIN RETURN Sum(a, Product(Number(-1), b))
  END Difference;

  (** a * b, with the constant factors in front and powers of one base joined. *)
  PROCEDURE Product* (a, b: Formula): Formula;
    VAR m, n, i, j: REAL; u, v, p, q: Formula;
  BEGIN
    SplitFactor(a, m, u); SplitFactor(b, n, v); SplitPower(u, p, i); SplitPower(v, q, j);
    IF Is(u, 1) THEN RETURN Scaled(m * n, v)
    ELSIF Is(v, 1) THEN RETURN Scaled(m * n, u)
    ELSIF Equal(p, q) THEN RETURN Scaled(m * n, Power(p, i + j))
    ELSE RETURN Scaled(m * n, NewOperation(u, "*", v, multiplicative))
    END
  END Product;

  (** a / b. *)
  PROCEDURE Quotient* (a, b: Formula): Formula;
  BEGIN
    IF (b IS Constant) & ~Is(b, 0) THEN RETURN Product(Number(1 / b(Constant).value), a)
    ELSE RETURN NewOperation(a, "/", b, multiplicative)
    END
  END Quotient;

  (** base ^ exponent. *)
  PROCEDURE Power* (base: Formula; exponent: REAL): Formula;
  BEGIN
    IF exponent = 0 THEN RETURN Number(1)
    ELSIF exponent = 1 THEN RETURN base
    ELSIF (base IS Constant) & (base(Constant).value > 0) THEN
      RETURN Number(Math.Power(base(Constant).value, exponent))
    ELSE RETURN NewOperation(base, "^", Number(exponent), exponential)
    END
  END Power;

  (** function(argument). *)
  PROCEDURE Apply* (function: Function; argument: Formula): Formula;
    VAR a: Application;
  BEGIN
    NEW(a); a.function := function; a.argument := argument; a.binding := atomic;
    RETURN a
  END Apply;

  PROCEDURE Init;
    VAR v: Variable;
  BEGIN NEW(v); v.binding := atomic; x := v
  END Init;

BEGIN Init
END Formulas.
