(* The hint names all the flags that it takes. *)
MODULE BothFlags;
  IMPORT SYSTEM;
  VAR big: HUGEINT; (*ERROR: it is valid with --permissive --sizes classic*)
    tiny: SHORTINT;
  PROCEDURE Fetch (VAR cell: SYSTEM.BYTE); END Fetch;
BEGIN
  Fetch(tiny) (*ERROR: cannot pass*)
END BothFlags.
