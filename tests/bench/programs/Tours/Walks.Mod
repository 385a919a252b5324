MODULE Walks;
  (** Walks that visit no node twice. *)
  IMPORT Graphs;

  TYPE Search* = POINTER TO RECORD
    graph: Graphs.Graph; seen: POINTER TO ARRAY OF BOOLEAN; path: Graphs.Numbers; length: INTEGER;
    ends-: Graphs.Numbers;  (** How many walks ended at each node. *)
    middles-: LONGINT  (** The sum of the nodes in the middle of the walks. *)
  END;

  (** A search for the walks of so many nodes. *)
  PROCEDURE New* (g: Graphs.Graph; length: INTEGER): Search;
    VAR s: Search;
  BEGIN NEW(s); s.graph := g; NEW(s.seen, g.size); NEW(s.ends, g.size); NEW(s.path, length); RETURN s
  END New;

  (** Counts the walks that go on with this node. *)
  PROCEDURE (s: Search) Visit* (node: INTEGER);
    VAR edge: INTEGER;
  BEGIN
    s.path[s.length] := node; INC(s.length);
    IF s.length = LEN(s.path^) THEN INC(s.ends[node]); INC(s.middles, s.path[s.length DIV 2])
    ELSE
      s.seen[node] := TRUE;
      FOR edge := s.graph.first[node] TO s.graph.first[node + 1] - 1 DO
        IF ~s.seen[s.graph.target[edge]] THEN s.Visit(s.graph.target[edge]) END
      END;
      s.seen[node] := FALSE
    END;
    DEC(s.length)
  END Visit;

END Walks.
