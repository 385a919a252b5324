MODULE Attempts;
  (* A caught trap leaves what was stored before it, and the program goes on. *)
  IMPORT Errors, Lists, Out, Text, Traps;
  TYPE Node = POINTER TO RECORD next: Node; count: INTEGER END;
  VAR err: Errors.Error; table: ARRAY 5 OF INTEGER; steps, limit, round: INTEGER; node: Node;

  PROCEDURE Overrun (data: Lists.Item);
    VAR i: INTEGER;
  BEGIN
    FOR i := 0 TO limit DO INC(steps); INC(data(Node).count); table[i] := i END
  END Overrun;

  PROCEDURE Depth (n: Node): INTEGER;
    VAR deeper: Node;
  BEGIN NEW(deeper); deeper.next := n; n.count := Depth(deeper); RETURN n.count + 1
  END Depth;

  PROCEDURE Overflow (data: Lists.Item);
  BEGIN steps := Depth(data(Node))
  END Overflow;

  PROCEDURE Nested (data: Lists.Item);
    VAR inner: Errors.Error;
  BEGIN Traps.Try(Overrun, data, inner); Out.String(inner.message); Out.Ln; HALT(9)
  END Nested;

BEGIN
  NEW(node); limit := 4; Traps.Try(Overrun, node, err); ASSERT(err = NIL);
  limit := 100; Traps.Try(Overrun, node, err); Out.String(err.message); Out.Int(steps, 3); Out.Int(node.count, 3); Out.Ln;
  ASSERT(err.kind = Errors.trap);
  Traps.Try(Nested, node, err); Out.String(err.message); Out.Ln;
  FOR round := 1 TO 2 DO Traps.Try(Overflow, node, err); ASSERT(Text.EndsWith(err.message, "stack overflow")) END;
  node := node.next.next (*TRAP: NIL*)
END Attempts.
