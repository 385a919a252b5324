MODULE BadRescue; (* The exceptions of GPCP get one message. *)
  VAR n: INTEGER;
  PROCEDURE Try;
  BEGIN n := 1
  RESCUE (problem) (*ERROR: Gardens Point*)
    n := 2; THROW(problem)
  END Try;
END BadRescue.
