MODULE ThroughC;
  (* A loop sees what a handler changes in C, and what C has a procedure change. *)
  IMPORT SYSTEM, Counter, Out;
  CONST Patience = 1000000000;
  VAR ready: BOOLEAN;

  PROCEDURE [ccall] Set; BEGIN ready := TRUE END Set;
  PROCEDURE Tick; BEGIN Counter.dispatch END Tick;

  PROCEDURE Report (rounds: INTEGER);
  BEGIN IF rounds < Patience THEN Out.String("seen ") ELSE Out.String("missed ") END
  END Report;

  PROCEDURE Do;
    VAR n, local: INTEGER;
  BEGIN
    n := 0; WHILE (Counter.counted < 3) & (n < Patience) DO INC(n) END; Report(n);
    local := 0; Counter.attach(Set, local); local := 0;
    n := 0; WHILE (local = 0) & (n < Patience) DO INC(n) END; Report(n);
    ready := FALSE;
    n := 0; WHILE ~ready & (n < Patience) DO INC(n) END; Report(n);
    SYSTEM.PUT(0E000E010H, 0)
  END Do;

BEGIN SYSTEM.PUT(0E000E014H, 25000); SYSTEM.PUT(0E000E018H, 0); SYSTEM.PUT(0E000E010H, 7); Do
END ThroughC.
