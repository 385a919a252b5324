MODULE PuckRuntime ["puck"];
  (** The parts of the C runtime that the library is built on. *)
  IMPORT SYSTEM;

  (** Writes one byte to standard output. *)
  PROCEDURE OutputByte* ["puck_output_byte"] (byte: INTEGER);

  (** Hands buffered output to the system. *)
  PROCEDURE Flush* ["puck_output_flush"];

  (** Runs the CLOSE sections and finalizers, and ends the program. *)
  PROCEDURE Exit* ["puck_exit"] (status: INTEGER);

  (** Collects garbage now, and runs the finalizers that become due. *)
  PROCEDURE Collect* ["puck_collect"];

END PuckRuntime.
