(* Only C's functions are variadic, and no record goes to one by value. *)
MODULE Rules;
  IMPORT SYSTEM;
  TYPE Pair = RECORD [untagged] a, b: REAL END;
  VAR pair: Pair; plain: PROCEDURE [ccall] (n: INTEGER);

  PROCEDURE [variadic] Any ["any"] (n: INTEGER);
  PROCEDURE [variadic] ByValue ["other"] (p: Pair); (*ERROR: by value*)
  PROCEDURE [variadic] Own (n: INTEGER); (*ERROR: only a C function*)
  END Own;

BEGIN
  Any(1, NIL, SYSTEM.ADR(pair));
  Any(1, pair); (*ERROR: SYSTEM.ADR*)
  Any; (*ERROR: at least 1*)
  plain := Any (*ERROR: cannot assign PROCEDURE [variadic] (INTEGER)*)
END Rules.
