(* A pragma that selects text is not skipped, even with --permissive. *)
MODULE BadSelectingPragma;
  <* PUSH; IF Debug THEN *> (*ERROR: selects text with IF*)
  CONST level = 2;
  <* ELSE *>
  CONST level = 0;
  <* END *>
END BadSelectingPragma.
