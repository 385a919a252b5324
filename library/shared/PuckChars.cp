MODULE PuckChars ["puck"];
  (** Searching, UTF-8 and letters. A string ends at its first 0X, or else after its room. *)
  IMPORT SYSTEM;

  CONST
    (** The kinds of letter. *)
    noLetter* = 0; upperCase* = 1; lowerCase* = 2; noCase* = 3;

  (** The first position in from..to-1 that holds the byte, or else to. *)
  PROCEDURE FindByte* ["puck_find_byte"] (IN s: ARRAY OF SHORTCHAR; from, to, byte: INTEGER): INTEGER;

  (** The first position in from..to-count where the count > 0 bytes of pattern start, or -1. *)
  PROCEDURE FindBytes* ["puck_find_bytes"]
    (IN s: ARRAY OF SHORTCHAR; from, to: INTEGER; IN pattern: ARRAY OF SHORTCHAR; count: INTEGER): INTEGER;

  (** Encodes as many whole characters as fit, and returns the length that all would have. *)
  PROCEDURE ToUtf8* ["puck_to_utf8"]
    (IN s: ARRAY OF CHAR; sRoom: INTEGER; VAR d: ARRAY OF SHORTCHAR; dRoom: INTEGER): INTEGER;

  (** Decodes as many whole characters as fit, and returns the length that all would have. *)
  PROCEDURE FromUtf8* ["puck_from_utf8"]
    (IN s: ARRAY OF SHORTCHAR; sRoom: INTEGER; VAR d: ARRAY OF CHAR; dRoom: INTEGER): INTEGER;

  (** As ToUtf8 for a name, which can be any bytes: 0DC80X..0DCFFX stand for the bytes 80X..0FFX. *)
  PROCEDURE ToName* ["puck_to_name"]
    (IN s: ARRAY OF CHAR; sRoom: INTEGER; VAR d: ARRAY OF SHORTCHAR; dRoom: INTEGER): INTEGER;

  (** Undoes ToName. *)
  PROCEDURE FromName* ["puck_from_name"]
    (IN s: ARRAY OF SHORTCHAR; sRoom: INTEGER; VAR d: ARRAY OF CHAR; dRoom: INTEGER): INTEGER;

  (** Decodes the character that starts at first into two units, of which the second may be 0X.
      Returns how many of the count bytes it took. *)
  PROCEDURE Decode* ["puck_decode_character"]
    (VAR first: SHORTCHAR; count: INTEGER; VAR units: ARRAY OF CHAR): INTEGER;

  (** The code of the capital for a character, or its own. *)
  PROCEDURE Upper* ["puck_upper"] (code: INTEGER): INTEGER;

  (** The code of the small letter for a character, or its own. *)
  PROCEDURE Lower* ["puck_lower"] (code: INTEGER): INTEGER;

  (** The kind of letter that a character is. *)
  PROCEDURE Kind* ["puck_letter_kind"] (code: INTEGER): INTEGER;

END PuckChars.
