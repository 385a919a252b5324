MODULE Recursion;
  (* For LibraryTest: traps at the depth that it reads. *)
  IMPORT In;
  VAR depth, returns: INTEGER; again: PROCEDURE (n: INTEGER);

  PROCEDURE Descend (n: INTEGER);
  BEGIN
    ASSERT(n > 0);
    again(n - 1); INC(returns)
  END Descend;

BEGIN again := Descend; In.Int(depth); Descend(depth); HALT(1)
END Recursion.
