MODULE Trees;
  (* Short-lived objects: builds, walks and drops many trees beside one that stays. *)
  IMPORT Out;

  TYPE Tree = POINTER TO RECORD left, right: Tree END;

  PROCEDURE Grow (depth: INTEGER): Tree;
    VAR t: Tree;
  BEGIN
    NEW(t);
    IF depth > 0 THEN t.left := Grow(depth - 1); t.right := Grow(depth - 1) END;
    RETURN t
  END Grow;

  PROCEDURE Count (t: Tree): INTEGER;
  BEGIN
    IF t.left = NIL THEN RETURN 1 ELSE RETURN 1 + Count(t.left) + Count(t.right) END
  END Count;

  PROCEDURE Run;
    VAR kept: Tree; depth, i, total: INTEGER;
  BEGIN
    kept := Grow(17);
    FOR depth := 4 TO 16 BY 3 DO
      total := 0;
      FOR i := 1 TO ASH(1, 22 - depth) DO INC(total, Count(Grow(depth))) END;
      Out.Int(total, 0); Out.Ln
    END;
    Out.Int(Count(kept), 0); Out.Ln
  END Run;

BEGIN
  Run
END Trees.
