MODULE Shout;
  (** A plug-in that Greeter knows nothing of. It brings Strings along, which Greeter lacks. *)
  IMPORT Filters, Strings;

  TYPE Capitals = POINTER TO RECORD (Filters.Filter) END;

  VAR filter: Capitals;

  PROCEDURE (f: Capitals) Apply (VAR line: ARRAY OF CHAR);
  BEGIN Strings.ToUpper(line + "!", line)
  END Apply;

BEGIN NEW(filter); Filters.Install(filter)
END Shout.
