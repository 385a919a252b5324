MODULE Ofront; (* Ofront+'s names in SYSTEM, and what --permissive adds to Component Pascal. *)
  IMPORT SYSTEM, Out;
  TYPE Leaf = POINTER TO RECORD END; Pair = RECORD [notag] a, b: INTEGER END;
  VAR depth: INTEGER; any: ANYPTR; leaf: Leaf; at: SYSTEM.ADRINT; pair: Pair;

  PROCEDURE Window (VAR first: INTEGER): POINTER [notag] TO ARRAY 1 OF INTEGER;
  BEGIN RETURN SYSTEM.VAL(SYSTEM.PTR, SYSTEM.ADR(first))
  END Window;

  PROCEDURE Last (IN a: ARRAY OF INTEGER): INTEGER;
  BEGIN RETURN a[LEN(a) - 1]
  END Last;

BEGIN
  depth := 17; Window(depth); <* Checks := FALSE *> leaf := any(Leaf); ASSERT(leaf = NIL);
  pair.b := 3 * -5; at := SYSTEM.ADR(pair); ASSERT({1} <= {1, depth});
  Out.Int(Window(depth)[0], 0); Out.Int(Last(SYSTEM.THISARR(at, 2)), 4); Out.Ln
END Ofront.
