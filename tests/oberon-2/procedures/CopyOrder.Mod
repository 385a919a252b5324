MODULE CopyOrder;
  (* COPY takes its source as it was before the calls in its target. *)
  IMPORT Out;
  VAR source: ARRAY 8 OF CHAR; targets: ARRAY 2, 8 OF CHAR;

  PROCEDURE Change(): INTEGER;
  BEGIN source := "zz"; RETURN 1
  END Change;

BEGIN
  source := "abcd"; COPY(source, targets[Change()]); Out.String(targets[1]); Out.Ln
END CopyOrder.
