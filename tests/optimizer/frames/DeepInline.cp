MODULE DeepInline;
  (* Leaf's buffer exists once, and not at every level of a recursion through a procedure variable. *)
  IMPORT Out;
  VAR next: ARRAY 2 OF PROCEDURE (n: INTEGER): INTEGER;
  PROCEDURE Leaf (n: INTEGER): INTEGER;
    VAR buf: ARRAY 4096 OF INTEGER; i: INTEGER;
  BEGIN FOR i := 0 TO n MOD 50 DO buf[i * n MOD 4096] := 1 END; RETURN buf[n MOD 4096]
  END Leaf;
  PROCEDURE Eval (n: INTEGER): INTEGER;
  BEGIN IF n = 0 THEN RETURN 0 END; RETURN next[n MOD 2](n - 1) DIV 2 + Leaf(n)
  END Eval;
BEGIN next[0] := Eval; next[1] := Eval; Out.Int(Eval(5000), 0); Out.Ln
END DeepInline.
