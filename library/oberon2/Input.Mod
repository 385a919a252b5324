MODULE Input;
  (** A clock. *)
  IMPORT SYSTEM, PuckClock;

  CONST
    (** The units of Time in a second. *)
    TimeUnit* = 1000;

  VAR start: SYSTEM.INT64;

  (** The time since the program started. In 32 bits it wraps round after 24 days. *)
  PROCEDURE Time* (): LONGINT;
  BEGIN RETURN SYSTEM.VAL(LONGINT, PuckClock.Elapsed() - start)
  END Time;

BEGIN start := PuckClock.Elapsed()
END Input.
