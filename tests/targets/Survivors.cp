MODULE Survivors;
  (* What the built-in collector must keep, and what it must finalize. *)
  IMPORT Kernel, Out;

  CONST width = 3000;

  TYPE
    Node = POINTER TO EXTENSIBLE RECORD value: INTEGER; left, right: Node END;
    Mortal = POINTER TO RECORD (Node) END;

  VAR wide: POINTER TO ARRAY OF Node; comb, node: Node; kept: Mortal; finalized, i, sum: INTEGER;

  PROCEDURE New (value: INTEGER; left, right: Node): Node;
    VAR n: Node;
  BEGIN NEW(n); n.value := value; n.left := left; n.right := right; RETURN n
  END New;

  PROCEDURE (m: Mortal) FINALIZE-;
  BEGIN
    ASSERT(m.left.value = m.value); INC(finalized);
    IF m.value < 0 THEN Out.String("finalized at exit"); Out.Ln END
  END FINALIZE;

  PROCEDURE NewMortal (value: INTEGER): Mortal;
    VAR m: Mortal;
  BEGIN NEW(m); m.value := value; m.left := New(value, NIL, NIL); RETURN m
  END NewMortal;

  (* Overwrites whatever has been freed. *)
  PROCEDURE Litter;
    VAR i: INTEGER; junk: POINTER TO ARRAY OF INTEGER;
  BEGIN
    Kernel.Collect;
    FOR i := 1 TO 40000 DO node := New(-7, NIL, NIL); NEW(junk, 1 + i MOD 50); junk[0] := -7 END
  END Litter;

  PROCEDURE Inside (VAR last: Node);
  BEGIN wide := NIL; Litter; Out.Int(last.left.value, 0); Out.Ln
  END Inside;

BEGIN
  (* Both shapes leave more objects waiting than the mark stack holds. *)
  NEW(wide, width);
  FOR i := 0 TO width - 1 DO
    wide[i] := New(0, New(i, NIL, NIL), NIL); comb := New(0, New(0, New(i, NIL, NIL), NIL), comb)
  END;
  kept := NewMortal(-1);
  FOR i := 1 TO 100 DO node := NewMortal(i) END;
  Litter; Litter;
  FOR i := width - 1 TO 0 BY -1 DO
    INC(sum, wide[i].left.value + comb.left.left.value); comb := comb.right
  END;
  Out.Int(sum, 0); Out.Ln;
  Inside(wide[width - 1]);
  (* A stale word on the stack may hold a few. *)
  ASSERT((finalized > 95) & (finalized <= 100))
END Survivors.
