MODULE PuckFailures;
  (** The runtime's results as errors. *)
  IMPORT Errors, PuckSystem, Text;

  (** NIL unless result is negative. The message reads "cannot ACTION SUBJECT: the system's reason". *)
  PROCEDURE Of* (result: INTEGER; IN action, subject: Text.Chars): Errors.Error;
    VAR reason: Text.String; kind: INTEGER;
  BEGIN
    IF result >= 0 THEN RETURN NIL END;
    NEW(reason, 200); kind := PuckSystem.Describe(result, reason, LEN(reason^));
    RETURN Errors.New(kind, "cannot " + action + " " + Text.New(subject) + ": " + reason)
  END Of;

END PuckFailures.
