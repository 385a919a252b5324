MODULE PuckClock ["puck"];
  (** Elapsed time and the calendar. *)
  IMPORT SYSTEM;

  CONST
    (** Time zones. *)
    utc* = 0; local* = 1;

  TYPE
    (** A date and a time of day. Adding bias minutes gives UTC. *)
    Moment* = RECORD [untagged]
      year*, month*, day*, hour*, minute*, second*, bias*: INTEGER
    END;

  (** Milliseconds since the first call. They never go back. *)
  PROCEDURE Elapsed* ["puck_clock_elapsed"] (): LONGINT;

  (** Milliseconds since 1970 began. *)
  PROCEDURE Now* ["puck_clock_now"] (): LONGINT;

  (** The moment, in a zone, that lies so many milliseconds after 1970 began. *)
  PROCEDURE Split* ["puck_clock_split"] (milliseconds: LONGINT; zone: INTEGER; VAR m: Moment);

  (** Flushes the output, and waits for at most so long. *)
  PROCEDURE Sleep* ["puck_clock_sleep"] (milliseconds: LONGINT);

END PuckClock.
