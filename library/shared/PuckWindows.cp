MODULE PuckWindows;
  (** For the parts of BlackBox's interfaces that have no meaning without its windows. *)
  IMPORT SYSTEM;

  PROCEDURE [variadic] Trap ["puck_trap"] (file: SYSTEM.PTR; line, column: INTEGER; IN format: ARRAY OF SHORTCHAR);

  (** Traps, saying that a procedure cannot do its work. *)
  PROCEDURE Missing* (IN procedure: ARRAY OF SHORTCHAR);
  BEGIN Trap(NIL, 0, 0, "%s needs a window system, and no hook stands in for one", SYSTEM.ADR(procedure))
  END Missing;

END PuckWindows.
