MODULE Heap ["puck"];
  (* What generated code calls for an object that is known to be dead. *)
  IMPORT SYSTEM;
  PROCEDURE Release* ["puck_release"] (data: SYSTEM.PTR; header: INTEGER);
END Heap.
