(* A file that is valid with ETH's sizes is told so. *)
MODULE ClassicSizes;
  IMPORT SYSTEM;
  VAR tiny: SHORTINT;
  PROCEDURE Fetch (VAR cell: SYSTEM.BYTE); END Fetch;
BEGIN
  Fetch(tiny) (*ERROR: it is valid with --sizes classic*)
END ClassicSizes.
