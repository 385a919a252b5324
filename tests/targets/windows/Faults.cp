MODULE Faults;
  (* The argument chooses a trap. Each is reported with its place and its call stack. *)
  IMPORT SYSTEM, Args, Errors, Lists, Out, Traps;

  VAR fault: ARRAY 16 OF CHAR; table: ARRAY 4 OF INTEGER; err: Errors.Error; i: INTEGER;

  PROCEDURE Get (i: INTEGER): INTEGER;
  BEGIN RETURN table[i]
  END Get;

  PROCEDURE Peek (address: SYSTEM.ADDRESS): INTEGER;
    VAR value: INTEGER;
  BEGIN
    SYSTEM.GET(address, value);
    RETURN value
  END Peek;

  PROCEDURE Descend (depth: INTEGER): INTEGER;
    VAR padding: ARRAY 3000 OF INTEGER;
  BEGIN
    padding[depth MOD LEN(padding)] := depth;
    RETURN Descend(depth + 1) + padding[Args.Count()]
  END Descend;

  PROCEDURE Overflow (data: Lists.Item);
  BEGIN Out.Int(Descend(0), 0)
  END Overflow;

  PROCEDURE Fail;
  BEGIN
    IF fault = "index" THEN Out.Int(Get(LEN(fault$)), 0)
    ELSIF fault = "address" THEN Out.Int(Peek(8 * LEN(fault$)), 0)
    ELSE Overflow(NIL)
    END
  END Fail;

BEGIN
  Args.Get(1, fault); Out.String("before"); Out.Ln;
  IF fault # "caught" THEN Fail END;
  FOR i := 1 TO 3 DO Traps.Try(Overflow, NIL, err); ASSERT(err # NIL) END;
  Out.String("survived"); Out.Ln
END Faults.
