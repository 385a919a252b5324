MODULE Strings;
  (** Operations on strings. Positions count from 0, and one outside a string counts as the nearer
      end of it. A result is cut to fit its array, and always gets its 0X. *)
  IMPORT PuckStrings;

  (* With classic sizes a string can be longer than an INTEGER can say. *)
  PROCEDURE Narrow (n: LONGINT): INTEGER;
  BEGIN ASSERT(n <= MAX(INTEGER), 20); RETURN SHORT(n)
  END Narrow;

  (** The number of characters before the 0X. *)
  PROCEDURE Length* (s: ARRAY OF CHAR): INTEGER;
  BEGIN RETURN Narrow(PuckStrings.Length(s))
  END Length;

  (** Inserts source at pos in dest. *)
  PROCEDURE Insert* (source: ARRAY OF CHAR; pos: LONGINT; VAR dest: ARRAY OF CHAR);
  BEGIN PuckStrings.Splice(dest, pos, 0, source)
  END Insert;

  (** Adds extra at the end of dest. *)
  PROCEDURE Append* (extra: ARRAY OF CHAR; VAR dest: ARRAY OF CHAR);
  BEGIN PuckStrings.Splice(dest, LEN(dest), 0, extra)
  END Append;

  (** Removes up to n characters at pos. *)
  PROCEDURE Delete* (VAR s: ARRAY OF CHAR; pos, n: LONGINT);
  BEGIN PuckStrings.Splice(s, pos, n, "")
  END Delete;

  (** Writes source over the characters at pos in dest, which may grow by that. *)
  PROCEDURE Replace* (source: ARRAY OF CHAR; pos: LONGINT; VAR dest: ARRAY OF CHAR);
  BEGIN PuckStrings.Splice(dest, pos, PuckStrings.Length(source), source)
  END Replace;

  (** Copies up to n characters at pos in source to dest. *)
  PROCEDURE Extract* (source: ARRAY OF CHAR; pos, n: LONGINT; VAR dest: ARRAY OF CHAR);
  BEGIN PuckStrings.Extract(source, pos, n, dest)
  END Extract;

  (** The first position from pos on where pattern occurs in s, or -1. *)
  PROCEDURE Pos* (pattern, s: ARRAY OF CHAR; pos: LONGINT): INTEGER;
  BEGIN RETURN Narrow(PuckStrings.Find(pattern, s, pos))
  END Pos;

  (** Turns a..z into A..Z. *)
  PROCEDURE Cap* (VAR s: ARRAY OF CHAR);
  BEGIN PuckStrings.Capitalize(s)
  END Cap;

END Strings.
