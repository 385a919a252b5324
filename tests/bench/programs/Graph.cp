MODULE Graph;
  (* Long-lived objects: a large graph with edge lists, rewired and searched again and again. *)
  IMPORT Out, Random;

  CONST size = 200000; degree = 5;

  TYPE
    Node = POINTER TO RECORD edges: Edge; distance: INTEGER END;
    Edge = POINTER TO RECORD target: Node; next: Edge END;

  VAR nodes, queue: POINTER TO ARRAY OF Node;

  PROCEDURE Rewire (n: Node);
    VAR e: Edge; i: INTEGER;
  BEGIN
    n.edges := NIL;
    FOR i := 1 TO degree DO
      NEW(e); e.target := nodes[Random.Below(size)]; e.next := n.edges; n.edges := e
    END
  END Rewire;

  PROCEDURE Search (start: Node): LONGINT;
    VAR head, tail, i: INTEGER; n: Node; e: Edge; sum: LONGINT;
  BEGIN
    FOR i := 0 TO size - 1 DO nodes[i].distance := -1 END;
    start.distance := 0; queue[0] := start; head := 0; tail := 1; sum := 0;
    WHILE head < tail DO
      n := queue[head]; INC(head); INC(sum, n.distance); e := n.edges;
      WHILE e # NIL DO
        IF e.target.distance < 0 THEN
          e.target.distance := n.distance + 1; queue[tail] := e.target; INC(tail)
        END;
        e := e.next
      END
    END;
    RETURN sum
  END Search;

  PROCEDURE Run;
    VAR round, i: INTEGER;
  BEGIN
    NEW(nodes, size); NEW(queue, size);
    FOR i := 0 TO size - 1 DO NEW(nodes[i]) END;
    FOR i := 0 TO size - 1 DO Rewire(nodes[i]) END;
    FOR round := 1 TO 16 DO
      FOR i := 1 TO size DIV 4 DO Rewire(nodes[Random.Below(size)]) END;
      Out.Int(Search(nodes[round]), 0); Out.Ln
    END
  END Run;

BEGIN
  Run
END Graph.
