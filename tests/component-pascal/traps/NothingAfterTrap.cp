MODULE NothingAfterTrap;
  (* A trap flushes the output, and runs neither CLOSE nor FINALIZE. *)
  IMPORT Out;

  TYPE T = POINTER TO RECORD END;

  VAR t: T;

  PROCEDURE (t: T) FINALIZE-;
  BEGIN Out.String("finalized")
  END FINALIZE;

BEGIN
  NEW(t); Out.String("written"); Out.Ln;
  ASSERT(t = NIL) (*TRAP: assertion failed*)
CLOSE
  Out.String("closed")
END NothingAfterTrap.
