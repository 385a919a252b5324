MODULE Kernel;
  (** The collector. *)
  IMPORT PuckRuntime;

  (** Collects garbage now, and calls FINALIZE for the objects that it finds unreachable. *)
  PROCEDURE Collect*;
  BEGIN PuckRuntime.Collect
  END Collect;

END Kernel.
