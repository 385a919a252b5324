MODULE Clock;
  (** Elapsed time, and the time of day. *)
  IMPORT PuckClock, PuckSystem;

  (** Nanoseconds since some moment in the past. They never go back, even if the clock is set. *)
  PROCEDURE Nanoseconds* (): LONGINT;
  BEGIN RETURN PuckSystem.Nanoseconds()
  END Nanoseconds;

  (** The same in milliseconds. *)
  PROCEDURE Milliseconds* (): LONGINT;
  BEGIN RETURN Nanoseconds() DIV 1000000
  END Milliseconds;

  (** Milliseconds since 1970 began, in UTC. *)
  PROCEDURE Now* (): LONGINT;
  BEGIN RETURN PuckClock.Now()
  END Now;

  (** Flushes standard output, and waits for at least so long. *)
  PROCEDURE Sleep* (milliseconds: INTEGER);
    VAR end: LONGINT;
  BEGIN
    end := Nanoseconds() + LONG(milliseconds) * 1000000;
    REPEAT PuckClock.Sleep(MAX(0, (end - Nanoseconds() + 999999) DIV 1000000)) UNTIL Nanoseconds() >= end
  END Sleep;

END Clock.
