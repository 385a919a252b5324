MODULE Dispatch;
  (* Method calls: evaluates a random expression tree at many points. *)
  IMPORT Out, Random;

  TYPE
    Term = POINTER TO ABSTRACT RECORD END;
    Number = POINTER TO RECORD (Term) value: INTEGER END;
    Variable = POINTER TO RECORD (Term) END;
    Pair = POINTER TO ABSTRACT RECORD (Term) left, right: Term END;
    Sum = POINTER TO RECORD (Pair) END;
    Difference = POINTER TO RECORD (Pair) END;
    Smaller = POINTER TO RECORD (Pair) END;
    Mean = POINTER TO RECORD (Pair) END;
    Larger = POINTER TO RECORD (Pair) END;
    Blend = POINTER TO RECORD (Pair) END;
    Wrapped = POINTER TO RECORD (Pair) END;

  PROCEDURE (t: Term) At (x: INTEGER): INTEGER, NEW, ABSTRACT;

  PROCEDURE (t: Number) At (x: INTEGER): INTEGER;
  BEGIN RETURN t.value
  END At;

  PROCEDURE (t: Variable) At (x: INTEGER): INTEGER;
  BEGIN RETURN x
  END At;

  PROCEDURE (t: Sum) At (x: INTEGER): INTEGER;
  BEGIN RETURN t.left.At(x) + t.right.At(x)
  END At;

  PROCEDURE (t: Difference) At (x: INTEGER): INTEGER;
  BEGIN RETURN ABS(t.left.At(x) - t.right.At(x))
  END At;

  PROCEDURE (t: Smaller) At (x: INTEGER): INTEGER;
  BEGIN RETURN MIN(t.left.At(x), t.right.At(x))
  END At;

  PROCEDURE (t: Mean) At (x: INTEGER): INTEGER;
  BEGIN RETURN (t.left.At(x) + t.right.At(x)) DIV 2
  END At;

  PROCEDURE (t: Larger) At (x: INTEGER): INTEGER;
  BEGIN RETURN MAX(t.left.At(x), t.right.At(x))
  END At;

  PROCEDURE (t: Blend) At (x: INTEGER): INTEGER;
  BEGIN RETURN (3 * t.left.At(x) + t.right.At(x)) DIV 4
  END At;

  PROCEDURE (t: Wrapped) At (x: INTEGER): INTEGER;
  BEGIN RETURN (t.left.At(x) + t.right.At(x)) MOD 65536
  END At;

  PROCEDURE Build (depth: INTEGER): Term;
    VAR n: Number; v: Variable; p: Pair; s: Sum; d: Difference; l: Smaller; m: Mean;
      g: Larger; b: Blend; w: Wrapped;
  BEGIN
    IF depth = 0 THEN
      IF Random.Below(2) = 0 THEN NEW(v); RETURN v END;
      NEW(n); n.value := Random.Below(100000); RETURN n
    END;
    CASE Random.Below(7) OF
    | 0: NEW(s); p := s
    | 1: NEW(d); p := d
    | 2: NEW(l); p := l
    | 3: NEW(m); p := m
    | 4: NEW(g); p := g
    | 5: NEW(b); p := b
    | 6: NEW(w); p := w
    END;
    p.left := Build(depth - 1); p.right := Build(depth - 1);
    RETURN p
  END Build;

  PROCEDURE Run;
    VAR t: Term; x: INTEGER; total: LONGINT;
  BEGIN
    t := Build(8); total := 0;
    FOR x := 1 TO 650000 DO INC(total, t.At(x)) END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END Dispatch.
