MODULE PuckTraps ["puck"];
  (** Calls that survive a trap, and a procedure that hears of every trap. *)
  IMPORT SYSTEM;

  TYPE
    (** What Attempt calls. *)
    Body* = PROCEDURE (data: SYSTEM.PTR);
    (** What Observe installs. *)
    Observer* = PROCEDURE;

  (** Calls body(data), and returns 0, or the exit status of the trap that ended it. *)
  PROCEDURE Attempt* ["puck_attempt"] (body: Body; data: SYSTEM.PTR): INTEGER;

  (** Copies what fits of the report of the trap that was caught last, and returns its whole length. *)
  PROCEDURE LastReport* ["puck_attempt_report"] (VAR text: ARRAY OF SHORTCHAR; room: INTEGER): INTEGER;

  (** The number of attempts that are under way. *)
  PROCEDURE Depth* ["puck_attempts"] (): INTEGER;

  (** Has observer called after each trap has been reported, before the program ends or goes on. *)
  PROCEDURE Observe* ["puck_observe_traps"] (observer: Observer);

  (** The number of traps so far. *)
  PROCEDURE Count* ["puck_trap_count"] (): INTEGER;

  (** The number in the ASSERT or HALT that caused the latest trap; 0 for any other cause. *)
  PROCEDURE Number* ["puck_trap_number"] (): INTEGER;

END PuckTraps.
