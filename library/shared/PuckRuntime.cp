MODULE PuckRuntime ["puck"];
  (** The running program: its arguments, environment, input, collector and end. *)
  IMPORT SYSTEM;

  TYPE
    (** A procedure for the runtime to call. *)
    Hook* = PROCEDURE;

  (** The number of arguments, with the program's own name. *)
  PROCEDURE ArgumentCount* ["puck_argument_count"] (): INTEGER;

  (** Copies what fits of an argument, and returns its whole length, or -1 if there is none. *)
  PROCEDURE Argument* ["puck_argument"] (index: INTEGER; VAR s: ARRAY OF SHORTCHAR; room: INTEGER): INTEGER;

  (** The same for an environment variable. *)
  PROCEDURE Environment* ["puck_environment"]
    (IN name: ARRAY OF SHORTCHAR; VAR s: ARRAY OF SHORTCHAR; room: INTEGER): INTEGER;

  (** Flushes the output, and reads up to room bytes of input to s[start]. Returns 0 at the end. *)
  PROCEDURE Read* ["puck_input_read"] (VAR s: ARRAY OF SHORTCHAR; start, room: INTEGER): INTEGER;

  (** Writes a string to standard error. *)
  PROCEDURE Report* ["puck_platform_report"] (IN s: ARRAY OF SHORTCHAR);

  (** Has hook called when the module bodies and the command are done, before any CLOSE section. *)
  PROCEDURE WhenIdle* ["puck_when_idle"] (hook: Hook);

  (** Runs the CLOSE sections and finalizers, and ends the program. *)
  PROCEDURE Exit* ["puck_exit"] (status: INTEGER);

  (** Collects garbage now, and runs the finalizers that become due. *)
  PROCEDURE Collect* ["puck_collect"];

  (** The bytes that objects take, live or not. *)
  PROCEDURE Allocated* ["puck_heap_allocated"] (): LONGINT;

  (** The bytes that the heap has for objects. *)
  PROCEDURE HeapSize* ["puck_heap_size"] (): LONGINT;

  (** Has the FINALIZE method of an object run when it is next unreachable, even if it has run before. *)
  PROCEDURE FinalizeAgain* ["puck_register_finalizer"] (object: ANYPTR);

END PuckRuntime.
