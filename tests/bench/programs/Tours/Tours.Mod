MODULE Tours;
  (* Stores in recursive code, among arrays that an object holds: counts the walks of a knight. *)
  IMPORT In, Out, Graphs, Walks;

  VAR search: Walks.Search; starts, i: INTEGER;

BEGIN
  In.Open; In.Int(starts); search := Walks.New(Graphs.Knights(6, 6), 11);
  FOR i := 0 TO starts - 1 DO search.Visit(i MOD 36) END;
  Out.Int(search.ends[14], 0); Out.Ln; Out.Int(search.middles, 0); Out.Ln
END Tours.
