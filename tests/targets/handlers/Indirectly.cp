MODULE Indirectly;
  (* A loop sees what a handler changes through a parameter or a pointer, and in a record that it copies. *)
  IMPORT SYSTEM, Out;
  CONST Patience = 1000000000;
  TYPE Queue = RECORD count, spare: INTEGER END;
  VAR queue: Queue; object: POINTER TO Queue;

  PROCEDURE Add (VAR q: Queue); BEGIN q.count := 1 END Add;
  PROCEDURE Tick; BEGIN Add(queue); Add(object^) END Tick;

  PROCEDURE Report (rounds: INTEGER);
  BEGIN IF rounds < Patience THEN Out.String("seen ") ELSE Out.String("missed ") END
  END Report;

  PROCEDURE Await (VAR count: INTEGER);
    VAR n: INTEGER;
  BEGIN count := 0; n := 0; WHILE (count = 0) & (n < Patience) DO INC(n) END; Report(n)
  END Await;

  PROCEDURE AwaitCopy;
    VAR n: INTEGER; copy: Queue;
  BEGIN queue.count := 0; n := 0; REPEAT copy := queue; INC(n) UNTIL (copy.count # 0) OR (n = Patience); Report(n)
  END AwaitCopy;

BEGIN
  NEW(object); SYSTEM.PUT(0E000E014H, 25000); SYSTEM.PUT(0E000E018H, 0); SYSTEM.PUT(0E000E010H, 7);
  Await(queue.count); Await(object.count); AwaitCopy
END Indirectly.
