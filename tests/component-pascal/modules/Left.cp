MODULE Left;
  IMPORT Out, Supplier;

  TYPE Token* = Supplier.Token;

  VAR token*: Token;

BEGIN token := Supplier.NewToken(); Out.String("Left loaded"); Out.Ln
CLOSE Out.String("Left closed"); Out.Ln
END Left.
