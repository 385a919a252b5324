MODULE NilArguments;
  IMPORT SYSTEM;
  TYPE Node = POINTER TO RECORD END; Pair = RECORD first, second: Node END;
  VAR node: Node; pair: POINTER TO Pair;

  PROCEDURE Find (OUT [nil] n: Node; OUT [nil] p: Pair): BOOLEAN;
  BEGIN RETURN (SYSTEM.ADR(n) = 0) & (SYSTEM.ADR(p) = 0)
  END Find;

BEGIN
  ASSERT(Find(NIL, NIL)); ASSERT(Find(NIL, pair^));
  NEW(node); NEW(pair); pair.second := node;
  ASSERT(~Find(node, pair^) & (node = NIL) & (pair.second = NIL))
END NilArguments.
