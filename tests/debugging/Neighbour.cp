MODULE Neighbour;
  (* Has a global of the same name as one of its client. *)
  VAR count: INTEGER;

  PROCEDURE Next* (): INTEGER;
  BEGIN
    INC(count);
    RETURN count
  END Next;

BEGIN
  count := 1000
END Neighbour.
