(* A trap that --permissive would replace by a result says so. *)
MODULE TrapsNameTheFlag;
  IMPORT In;
  TYPE Tool = POINTER TO Base; Base = RECORD END; Saw = POINTER TO RECORD (Base) END;
  VAR word: ARRAY 8 OF CHAR; tool: Tool; saw: Saw; i: INTEGER; x: REAL; full: ARRAY 1 OF CHAR;
BEGIN
  In.Name(word); i := 32; full[0] := "x";
  IF word = "guard" THEN saw := tool(Saw) END; (*TRAP guard: passes with --permissive*)
  IF word = "member" THEN ASSERT(~(i IN {0})) END; (*TRAP member: FALSE with --permissive*)
  IF word = "real" THEN x := 1 / x END; (*TRAP real: infinity or a NaN with --permissive*)
  IF word = "order" THEN ASSERT(full > "a") END; (*TRAP order: counts as one with --permissive*)
  IF word = "copy" THEN COPY(full, word) END (*TRAP copy: counts as one with --permissive*)
END TrapsNameTheFlag.
