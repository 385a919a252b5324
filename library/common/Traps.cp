MODULE Traps;
  (** Calls that give their trap back as a value. *)
  IMPORT Errors, Lists, PuckSystem, Text;

  TYPE
    (** What to try. *)
    Body* = PROCEDURE (data: Lists.Item);

  VAR
    (** The call stack of the trap that was caught last, with a line for each procedure; NIL before. *)
    callStack-: Text.String;

  (** Calls body(data). If that traps, or calls HALT with a number other than 0, the call is abandoned
      and err has the place and the reason. Variables stay as the body has left them. *)
  PROCEDURE Try* (body: Body; data: Lists.Item; OUT err: Errors.Error);
    VAR report: Text.String; none: ARRAY 1 OF SHORTCHAR; len, end: INTEGER;
  BEGIN
    ASSERT(body # NIL, 20);
    IF PuckSystem.Attempt(body, data) = 0 THEN err := NIL
    ELSE
      len := PuckSystem.TrapReport(none, 0); NEW(report, len + 1); len := PuckSystem.TrapReport(report, len + 1);
      end := Text.Find(report, 0AX, 0);
      IF end < 0 THEN end := len END;
      callStack := Text.Slice(report, end + 1, len); err := Errors.New(Errors.trap, Text.Slice(report, 0, end))
    END
  END Try;

END Traps.
