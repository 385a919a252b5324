MODULE Finalization;
  (* Section 10.4. The collector is conservative, so it may take a few of the objects for alive. *)
  IMPORT Kernel, Out;

  CONST many = 1000;

  TYPE
    Resource = POINTER TO EXTENSIBLE RECORD id: INTEGER; peer: Resource; data: POINTER TO ARRAY OF INTEGER END;
    Inherits = POINTER TO RECORD (Resource) END;
    Last = POINTER TO RECORD (Resource) END;

  VAR times: ARRAY many + 1 OF INTEGER; anchored: Last; revived: Resource;

  PROCEDURE (r: Resource) FINALIZE-, EXTENSIBLE;
  BEGIN ASSERT(r.data[0] = r.id); INC(times[r.id]); revived := r
  END FINALIZE;

  PROCEDURE (l: Last) FINALIZE-;
  BEGIN l.FINALIZE^; Out.String("finalized at exit, "); Out.Int(times[many], 0); Out.String(" time"); Out.Ln
  END FINALIZE;

  PROCEDURE Number (r: Resource; id: INTEGER);
  BEGIN r.id := id; NEW(r.data, 1); r.data[0] := id
  END Number;

  PROCEDURE LoseCycles;
    VAR a: Resource; b: Inherits; i: INTEGER;
  BEGIN
    FOR i := 0 TO many - 1 BY 2 DO NEW(a); NEW(b); Number(a, i); Number(b, i + 1); a.peer := b; b.peer := a END
  END LoseCycles;

  PROCEDURE Check;
    VAR i, finalized: INTEGER;
  BEGIN
    Kernel.Collect; finalized := 0;
    FOR i := 0 TO many - 1 DO ASSERT(times[i] <= 1); INC(finalized, times[i]) END;
    ASSERT((finalized > many * 9 DIV 10) & (times[many] = 0))
  END Check;

BEGIN
  NEW(anchored); Number(anchored, many); LoseCycles; Check;
  ASSERT(revived.data[0] = revived.id); revived := NIL; Check; Check
CLOSE
  Out.String("closed"); Out.Ln
END Finalization.
