(* --no-checks drops guards and the like, and keeps the traps that a program asks for or cannot go on from. *)
MODULE Unchecked;
  IMPORT In, Out;

  TYPE Base = RECORD key: INTEGER END; More = RECORD (Base) END; P = POINTER TO Base; M = POINTER TO More;
  VAR word: ARRAY 16 OF CHAR; zero: INTEGER; base: Base; p: P; m: M;

BEGIN
  In.Open; In.Name(word); NEW(p); p.key := 4;
  IF word = "assert" THEN ASSERT(zero = 1) (*TRAP assert: assertion failed*)
  ELSIF word = "case" THEN CASE zero OF 1: END (*TRAP case: no CASE label matches 0*)
  ELSIF word = "with" THEN WITH p: M DO END (*TRAP with: no WITH guard matches*)
  END;
  ASSERT(p(M).key = 4);
  NEW(m); p := m; base.key := 5; p^ := base; ASSERT(m.key = 5);
  Out.String("passed"); Out.Ln
END Unchecked.
