MODULE Starts;
  (* Procedures that have work to do before their first statement, which is marked. *)
  TYPE
    Base = EXTENSIBLE RECORD END;
    Node = RECORD (Base) next: POINTER TO Node; key: INTEGER END;
    Link = POINTER TO Node; Nodes = ARRAY 10000 OF Node;
  VAR link: Link; grid: ARRAY 2, 3 OF INTEGER;

  PROCEDURE Copied (rows: ARRAY OF ARRAY OF INTEGER; name: ARRAY OF CHAR; key: INTEGER);
  BEGIN
    rows[0, 0] := key; name[0] := "x" (*FIRST*)
  END Copied;

  PROCEDURE Guarded (VAR to: Link; key: INTEGER);
  BEGIN
    to.key := key (*FIRST*)
  END Guarded;

  PROCEDURE Cleared (OUT nodes: Nodes; key: INTEGER);
    VAR at: INTEGER;
  BEGIN
    at := key; nodes[at].key := key (*FIRST*)
  END Cleared;

  PROCEDURE Large (name: ARRAY OF CHAR; key: INTEGER);
    VAR nodes: Nodes;
  BEGIN
    name[0] := "x"; Cleared(nodes, key) (*FIRST*)
  END Large;

BEGIN
  NEW(link); Copied(grid, "copied", 1); Guarded(link, 2); Large("large", 3)
END Starts.
