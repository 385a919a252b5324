(* A debugger is shown the variables around a local procedure only if it has a way to them. *)
MODULE InnerValueWithDebugging;
  IMPORT Out;
  VAR action: PROCEDURE;

  PROCEDURE Outer (unused: INTEGER);
    PROCEDURE Greet; BEGIN Out.String("hello"); Out.Ln END Greet;
  BEGIN action := Greet
  END Outer;

BEGIN
  Outer(1); action
END InnerValueWithDebugging.
