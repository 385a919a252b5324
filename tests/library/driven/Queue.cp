MODULE Queue;
  (* For LibraryTest: queues a million actions, every other one ahead of the rest, and takes a third back. *)
  IMPORT Out, Services;

  CONST count = 1000000;
  TYPE Step = POINTER TO RECORD (Services.Action) rank: INTEGER END;
  VAR steps: ARRAY count OF Step; i, latest, done: INTEGER;

  PROCEDURE (s: Step) Do;
  BEGIN ASSERT(s.rank > latest); latest := s.rank; INC(done)
  END Do;

BEGIN
  FOR i := 0 TO count - 1 DO
    NEW(steps[i]);
    IF ODD(i) THEN steps[i].rank := i; Services.DoLater(steps[i], Services.immediately)
    ELSE steps[i].rank := count + i; Services.DoLater(steps[i], Services.now)
    END
  END;
  FOR i := count - 1 TO 0 BY -3 DO Services.RemoveAction(steps[i]) END
CLOSE Out.Int(done, 0)
END Queue.
