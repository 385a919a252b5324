MODULE Right;
  IMPORT Out, Supplier;

  PROCEDURE Id* (t: Supplier.Token): INTEGER;
  BEGIN RETURN t.id
  END Id;

CLOSE Out.String("Right closed"); Out.Ln
END Right.
