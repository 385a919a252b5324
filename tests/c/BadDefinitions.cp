MODULE BadDefinitions; (* A C function is defined once, by a global procedure with a body. *)
  IMPORT SYSTEM;
  PROCEDURE ["on_done"] First; END First;
  PROCEDURE ["on_done"] Second; END Second; (*ERROR: defines the C function*)
  PROCEDURE ["on_text"] Text (s: ARRAY OF SHORTCHAR); END Text; (*ERROR: no length*)
  PROCEDURE Outer;
    PROCEDURE ["inner"] Inner; END Inner; (*ERROR: is local*)
  END Outer;
END BadDefinitions.
