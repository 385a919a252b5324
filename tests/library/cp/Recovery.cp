MODULE Recovery; (* Trap cleaners, checkers and viewers run, whoever catches the trap. *)
  IMPORT Kernel, Services, Out;

  TYPE
    Broom = POINTER TO RECORD (Kernel.TrapCleaner) name: CHAR; faulty: BOOLEAN END;
    Division = RECORD (Services.SafeAction) by, result: INTEGER END;
    Filling = RECORD (Services.SafeRecAction) END;
    Box = RECORD content: INTEGER END;

  VAR outer, spare: Broom; division: Division; filling: Filling; box: Box; stage, rounds: INTEGER;

  PROCEDURE (b: Broom) Cleanup;
  BEGIN Out.Char(b.name); Out.Int(stage, 0); Out.Char(" "); ASSERT(~b.faulty, 99)
  END Cleanup;

  PROCEDURE Pushed (name: CHAR; faulty: BOOLEAN): Broom;
    VAR b: Broom;
  BEGIN NEW(b); b.name := name; b.faulty := faulty; Kernel.PushTrapCleaner(b); RETURN b
  END Pushed;

  PROCEDURE Check;
  BEGIN Out.String("checked"); Out.Int(Kernel.trapCount, 2); Out.Int(Kernel.err, 3); Out.Ln
  END Check;

  PROCEDURE View;
  BEGIN Out.String("viewed"); Out.Ln
  END View;

  PROCEDURE Risky (a, b, c: INTEGER);
  BEGIN
    spare := Pushed("a", FALSE); spare := Pushed("b", c = 1); Kernel.PopTrapCleaner(Pushed("c", FALSE));
    stage := a + b; ASSERT(stage < 0, 21); stage := 0
  END Risky;

  PROCEDURE Endless (a, b, c: INTEGER);
  BEGIN Endless(a + 1, b, c); stage := a
  END Endless;

  PROCEDURE (VAR d: Division) Do;
  BEGIN d.result := 12 DIV d.by
  END Do;

  PROCEDURE (VAR f: Filling) DoRec (VAR rec: ANYREC);
  BEGIN rec(Box).content := 7; HALT(30)
  END DoRec;

  PROCEDURE Loop;
  BEGIN INC(rounds); ASSERT(rounds = 3, 40)
  END Loop;

BEGIN
  Kernel.SetTrapGuard(TRUE); Kernel.InstallTrapChecker(Check); Kernel.InstallTrapViewer(View);
  outer := Pushed("z", FALSE);
  Kernel.Try(Risky, 1, 2, 0); Kernel.Try(Risky, 2, 2, 1); Kernel.Try(Endless, 0, 0, 0);
  Services.Try(division); ASSERT(division.trapped);
  division.by := 4; Services.Try(division); ASSERT(~division.trapped & (division.result = 3));
  Services.TryRec(filling, box); ASSERT(filling.trapped & (box.content = 7));
  Kernel.Start(Loop); Kernel.SetTrapGuard(FALSE);
  stage := 9; ASSERT(rounds # 3, 50); (*TRAP: assertion 50 failed*)
  stage := 10
END Recovery.
