MODULE Installed;
  (* A loop sees what a handler changes that the program has put into a vector table of its own. *)
  IMPORT SYSTEM, Out;
  CONST Patience = 1000000000; SysTick = 15;
  VAR ready: BOOLEAN; room: ARRAY 256 OF INTEGER; table, n: INTEGER;

  PROCEDURE Set; BEGIN ready := TRUE END Set;

  PROCEDURE Install (number: INTEGER; handler: PROCEDURE);
  BEGIN SYSTEM.PUT(table + 4 * number, handler)
  END Install;

  PROCEDURE Report (rounds: INTEGER);
  BEGIN IF rounds < Patience THEN Out.String("seen ") ELSE Out.String("missed ") END
  END Report;

BEGIN
  table := (SYSTEM.ADR(room) + 511) DIV 512 * 512;
  SYSTEM.MOVE(0, table, 4 * SysTick); Install(SysTick, Set); SYSTEM.PUT(0E000ED08H, table);
  SYSTEM.PUT(0E000E014H, 25000); SYSTEM.PUT(0E000E018H, 0); SYSTEM.PUT(0E000E010H, 7);
  n := 0; WHILE ~ready & (n < Patience) DO INC(n) END; Report(n)
END Installed.
