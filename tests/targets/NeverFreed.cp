MODULE NeverFreed;
  IMPORT Kernel, Out;

  TYPE Mortal = POINTER TO RECORD END;

  VAR m: Mortal; i: INTEGER;

  PROCEDURE (m: Mortal) FINALIZE-;
  BEGIN Out.String("finalized"); Out.Ln
  END FINALIZE;

BEGIN
  FOR i := 1 TO 3 DO NEW(m) END;
  m := NIL; Kernel.Collect; Out.String("collected"); Out.Ln
END NeverFreed.
