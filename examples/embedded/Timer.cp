MODULE Timer;
  (** The first timer of the MPS2 board, as a clock that counts milliseconds by interrupts. *)
  IMPORT SYSTEM, Interrupts;

  CONST
    control = 40000000H; value = control + 4; reload = control + 8; clear = control + 12;
    (* Bits of control. *)
    running = 0; interrupting = 3;
    interrupt = 8; cyclesPerTick = 25000;

  VAR
    (** Milliseconds since the start. *)
    now-: INTEGER;

  (* The board file makes this the handler of interrupt 8. *)
  PROCEDURE OnInterrupt;
  BEGIN
    SYSTEM.PUT(clear, {0}); INC(now)
  END OnInterrupt;

  (** Sleeps until a time has come. *)
  PROCEDURE WaitUntil* (time: INTEGER);
  BEGIN
    WHILE now - time < 0 DO Interrupts.Wait END
  END WaitUntil;

BEGIN
  SYSTEM.PUT(reload, cyclesPerTick); SYSTEM.PUT(value, cyclesPerTick);
  SYSTEM.PUT(control, {running, interrupting});
  Interrupts.Enable(interrupt)
END Timer.
