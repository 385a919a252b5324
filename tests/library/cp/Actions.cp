MODULE Actions;
  IMPORT Kernel, Out, Services;

  TYPE
    Say = POINTER TO RECORD (Services.Action) letter: CHAR; again: INTEGER; due: LONGINT END;
    Litter = POINTER TO RECORD END;

  VAR a: Say; finalized: INTEGER;

  PROCEDURE (a: Say) Do;
  BEGIN
    ASSERT(Services.Ticks() >= a.due); Out.Char(a.letter);
    IF a.again > 0 THEN DEC(a.again); a.due := Services.Ticks() + Services.resolution DIV 50; Services.DoLater(a, a.due) END
  END Do;

  PROCEDURE (l: Litter) FINALIZE;
  BEGIN INC(finalized)
  END FINALIZE;

  PROCEDURE Later (letter: CHAR; due: LONGINT);
  BEGIN NEW(a); a.letter := letter; a.due := due; Services.DoLater(a, due)
  END Later;

  PROCEDURE Drop;
    VAR l: Litter; i: INTEGER;
  BEGIN
    finalized := 0;
    FOR i := 1 TO 100 DO NEW(l) END
  END Drop;

BEGIN
  Drop; Kernel.Collect; ASSERT(finalized > 50); Drop; Services.Collect; ASSERT(finalized > 50);
  Later("b", Services.now); a.again := 1; Later("c", Services.now); Services.DoLater(a, Services.now);
  Later("x", Services.now); Services.RemoveAction(a); Services.RemoveAction(a); Services.RemoveAction(NIL);
  Later("a", Services.immediately);
  Out.String("body ")
CLOSE
  Out.String(" close"); Out.Ln
END Actions.
