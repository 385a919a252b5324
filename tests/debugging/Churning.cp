MODULE Churning;
  (* Objects of all sizes, with padding and finalizers, over several collections. *)
  IMPORT Kernel, Out;
  TYPE Node = POINTER TO RECORD next: Node; small: BYTE; large: LONGINT END; Mortal = POINTER TO RECORD END;
  VAR list, node: Node; row: POINTER TO ARRAY OF Node; mortal: Mortal; i, finalized: INTEGER;

  PROCEDURE (m: Mortal) FINALIZE-;
  BEGIN INC(finalized)
  END FINALIZE;

BEGIN
  FOR i := 1 TO 100000 DO
    NEW(node); node.next := list; list := node;
    IF i MOD 1000 = 0 THEN list := NIL; NEW(mortal); NEW(row, i DIV 10); row[0] := node END
  END;
  Kernel.Collect;
  IF finalized > 0 THEN Out.String("collected") END
END Churning.
