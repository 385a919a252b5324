MODULE PuckOutput ["puck"];
  (** Text on standard output. A string ends at its first 0X, or else after room characters. *)
  IMPORT SYSTEM;

  (** Writes one byte. *)
  PROCEDURE Byte* ["puck_output_byte"] (byte: INTEGER);

  (** Writes the bytes of an 8-bit string as they are. *)
  PROCEDURE ShortString* ["puck_output_string8"] (IN s: ARRAY OF SHORTCHAR; room: INTEGER);

  (** Writes a UTF-16 unit as UTF-8. The first half of a surrogate pair waits for the second. *)
  PROCEDURE Char* ["puck_output_char16"] (unit: INTEGER);

  (** Writes a UTF-16 string as UTF-8. *)
  PROCEDURE String* ["puck_output_string16"] (IN s: ARRAY OF CHAR; room: INTEGER);

  (** Writes count bytes, after as many blanks as fill the width. *)
  PROCEDURE Field* ["puck_output_field"] (IN s: ARRAY OF SHORTCHAR; count: INTEGER; width: LONGINT);

  (** Writes x in decimal, after as many blanks as fill the width. *)
  PROCEDURE Int* ["puck_output_integer"] (x, width: LONGINT);

  (** Hands buffered output to the system. *)
  PROCEDURE Flush* ["puck_output_flush"];

END PuckOutput.
