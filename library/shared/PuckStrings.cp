MODULE PuckStrings;
  (** Strings in arrays. A string ends at its first 0X, or else with its array. A result is cut to
      fit, and always gets its 0X. A position outside a string counts as the nearer end of it. *)
  IMPORT SYSTEM, PuckChars;

  TYPE
    (** An 8-bit string on the heap. *)
    String* = POINTER TO ARRAY OF SHORTCHAR;

  (** The number of characters in s. *)
  PROCEDURE Length* (IN s: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN RETURN PuckChars.FindByte(s, 0, LEN(s), 0)
  END Length;

  PROCEDURE Within (x: LONGINT; max: INTEGER): INTEGER;
  BEGIN RETURN SHORT(MAX(0, MIN(x, max)))
  END Within;

  (** Puts count characters from source in the place of cut characters at pos, in a string of len
      characters in an array of room at target. The two may be one array, and each character has
      size bytes. Returns the new length, at which the caller must put the 0X. *)
  PROCEDURE Exchange* (target: SYSTEM.ADDRESS; room, len: INTEGER; pos, cut: LONGINT;
      source: SYSTEM.ADDRESS; count, size: INTEGER): INTEGER;
    VAR at, gone, tail: INTEGER; width: SYSTEM.ADDRESS;
  BEGIN
    len := Within(len, room - 1); at := Within(pos, len); gone := Within(cut, len - at);
    count := Within(count, room - 1 - at); tail := Within(len - at - gone, room - 1 - at - count);
    width := size;
    IF tail > 0 THEN SYSTEM.MOVE(target + (at + gone) * width, target + (at + count) * width, tail * width) END;
    SYSTEM.MOVE(source, target + at * width, count * width);
    RETURN at + count + tail
  END Exchange;

  (** Puts new in the place of cut characters of s at pos. *)
  PROCEDURE Splice* (VAR s: ARRAY OF SHORTCHAR; pos, cut: LONGINT; IN new: ARRAY OF SHORTCHAR);
  BEGIN s[Exchange(SYSTEM.ADR(s), LEN(s), Length(s), pos, cut, SYSTEM.ADR(new), Length(new), 1)] := 0X
  END Splice;

  (** Copies up to count characters of s, from pos on, to d. *)
  PROCEDURE Extract* (IN s: ARRAY OF SHORTCHAR; pos, count: LONGINT; VAR d: ARRAY OF SHORTCHAR);
    VAR at, end: INTEGER;
  BEGIN
    at := Within(pos, LEN(s));
    end := PuckChars.FindByte(s, 0, at + Within(count, MIN(LEN(s) - at, LEN(d) - 1)), 0);
    at := MIN(at, end);
    SYSTEM.MOVE(SYSTEM.ADR(s) + at, SYSTEM.ADR(d), end - at); d[end - at] := 0X
  END Extract;

  (** Copies s to d. *)
  PROCEDURE Copy* (IN s: ARRAY OF SHORTCHAR; VAR d: ARRAY OF SHORTCHAR);
  BEGIN Extract(s, 0, LEN(s), d)
  END Copy;

  (** The first position from start on where pattern occurs in s, or -1. *)
  PROCEDURE Find* (IN pattern, s: ARRAY OF SHORTCHAR; start: LONGINT): INTEGER;
    VAR len, count: INTEGER;
  BEGIN
    len := Length(s); count := Length(pattern);
    IF start > len THEN RETURN -1
    ELSIF count = 0 THEN RETURN Within(start, len)
    ELSE RETURN PuckChars.FindBytes(s, Within(start, len), len, pattern, count)
    END
  END Find;

  (** Turns a..z into A..Z. Other bytes stay, since they may be parts of UTF-8. *)
  PROCEDURE Capitalize* (VAR s: ARRAY OF SHORTCHAR);
    VAR i: INTEGER; ch: SHORTCHAR;
  BEGIN
    FOR i := 0 TO Length(s) - 1 DO
      ch := s[i];
      IF (ch >= "a") & (ch <= "z") THEN ch := SHORT(CHR(ORD(ch) - 20H)) END;
      s[i] := ch
    END
  END Capitalize;

  (** A copy of s that is sure to have its 0X. *)
  PROCEDURE New* (IN s: ARRAY OF SHORTCHAR): String;
    VAR copy: String;
  BEGIN
    NEW(copy, Length(s) + 1); Copy(s, copy^); RETURN copy
  END New;

  (** The UTF-8 form of s, with the stray bytes that Decode has kept. *)
  PROCEDURE Encoded* (IN s: ARRAY OF CHAR): String;
    VAR bytes: String; none: ARRAY 1 OF SHORTCHAR; len: INTEGER;
  BEGIN
    NEW(bytes, PuckChars.ToName(s, LEN(s), none, 0) + 1);
    len := PuckChars.ToName(s, LEN(s), bytes^, LEN(bytes^));
    RETURN bytes
  END Encoded;

  (** Decodes the UTF-8 in s to d. Stray bytes are kept, since s may be the name of a file. *)
  PROCEDURE Decode* (IN s: ARRAY OF SHORTCHAR; VAR d: ARRAY OF CHAR);
    VAR len: INTEGER;
  BEGIN len := PuckChars.FromName(s, LEN(s), d, LEN(d))
  END Decode;

END PuckStrings.
