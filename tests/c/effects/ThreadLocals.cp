MODULE ThreadLocals;
  (* A variable that C defines as thread-local is declared, read and written like any other. *)
  IMPORT Counters, Out;
BEGIN
  Counters.count; Out.Int(Counters.own, 0); Out.Int(Counters.shared, 2);
  Counters.own := 1; Counters.count; Out.Int(Counters.own, 2); Out.Ln
END ThreadLocals.
