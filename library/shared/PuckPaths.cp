MODULE PuckPaths ["puck"];
  (** How the system spells paths; see paths.h. *)

  PROCEDURE IsSeparator* ["puck_path_is_separator"] (byte: INTEGER): INTEGER;
  PROCEDURE DriveLength* ["puck_path_drive_length"] (IN path: ARRAY OF SHORTCHAR; length: INTEGER): INTEGER;

END PuckPaths.
