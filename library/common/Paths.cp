MODULE Paths;
  (** Paths as text, with slashes between their parts. On Windows a backslash counts as a slash, and
      a path may start with a drive. Nothing here looks at the disk. *)
  IMPORT Lists, PuckPaths, Text;

  PROCEDURE IsSlash (ch: SHORTCHAR): BOOLEAN;
  BEGIN RETURN PuckPaths.IsSeparator(ORD(ch)) # 0
  END IsSlash;

  PROCEDURE DriveLength (IN path: Text.Chars): INTEGER;
  BEGIN RETURN PuckPaths.DriveLength(path, Text.Length(path))
  END DriveLength;

  (** Tells whether a path starts at the root. *)
  PROCEDURE IsAbsolute* (IN path: Text.Chars): BOOLEAN;
    VAR drive: INTEGER;
  BEGIN
    drive := DriveLength(path);
    RETURN (drive > 2) OR (drive < Text.Length(path)) & IsSlash(path[drive])
  END IsAbsolute;

  (** The path of name in a folder. It is name itself if that is absolute, or the folder is empty. *)
  PROCEDURE Join* (IN folder, name: Text.Chars): Text.String;
    VAR len: INTEGER;
  BEGIN
    len := Text.Length(folder);
    IF IsAbsolute(name) OR (DriveLength(name) > 0) OR (len = 0) THEN RETURN Text.New(name)
    ELSIF IsSlash(folder[len - 1]) OR (len = 2) & (DriveLength(folder) = 2) THEN
      RETURN Text.Concat(folder, name)
    ELSE RETURN Text.Concat(folder, "/" + Text.New(name))
    END
  END Join;

  (* The end of the first len bytes without the slashes after them. The root keeps its own. *)
  PROCEDURE BeforeSlashes (IN path: Text.Chars; len: INTEGER): INTEGER;
  BEGIN
    WHILE (len > DriveLength(path) + 1) & IsSlash(path[len - 1]) DO DEC(len) END;
    RETURN len
  END BeforeSlashes;

  PROCEDURE FindName (IN path: Text.Chars; OUT from, to: INTEGER);
  BEGIN
    to := BeforeSlashes(path, Text.Length(path)); from := to;
    WHILE (from > DriveLength(path)) & ~IsSlash(path[from - 1]) DO DEC(from) END
  END FindName;

  (** The last part of a path: "b.txt" for "a/b.txt". *)
  PROCEDURE Name* (IN path: Text.Chars): Text.String;
    VAR from, to: INTEGER;
  BEGIN FindName(path, from, to); RETURN Text.Slice(path, from, to)
  END Name;

  (** All but the last part: "a" for "a/b.txt", and "." for "b.txt". *)
  PROCEDURE Folder* (IN path: Text.Chars): Text.String;
    VAR from, to: INTEGER;
  BEGIN
    FindName(path, from, to);
    IF from = 0 THEN RETURN Text.New(".") ELSE RETURN Text.Slice(path, 0, BeforeSlashes(path, from)) END
  END Folder;

  (** The end of the name from its last period on: ".txt" for "a/b.txt". ".profile" has none. *)
  PROCEDURE Suffix* (IN path: Text.Chars): Text.String;
    VAR name: Text.String; period: INTEGER;
  BEGIN
    name := Name(path); period := Text.FindLast(name, ".");
    IF (period <= 0) OR (name = "..") THEN period := LEN(name^) END;
    RETURN Text.Slice(name, period, LEN(name^))
  END Suffix;

  (** The shortest form of a path, without "." and repeated slashes, and with ".." only at the start
      of a relative one. It names another file if ".." followed a link. *)
  PROCEDURE Clean* (IN path: Text.Chars): Text.String;
    VAR parts: Text.Strings; kept: Lists.List; clean: Text.Builder; rest: Text.String; drive, i: INTEGER;
  BEGIN
    drive := DriveLength(path); rest := Text.Slice(path, drive, MAX(INTEGER));
    FOR i := 0 TO LEN(rest^) - 1 DO
      IF IsSlash(rest[i]) THEN rest[i] := "/" END
    END;
    parts := Text.Split(rest, "/"); kept := Lists.New(); clean := Text.NewBuilder();
    FOR i := 0 TO LEN(parts^) - 1 DO
      IF parts[i] # ".." THEN
        IF (parts[i] # "") & (parts[i] # ".") THEN kept.AddString(parts[i]) END
      ELSIF (kept.len > 0) & (kept.String(kept.len - 1) # "..") THEN kept.Remove(kept.len - 1)
      ELSIF ~IsAbsolute(path) THEN kept.AddString("..")
      END
    END;
    clean.Add(Text.Slice(path, 0, drive));
    IF IsAbsolute(path) THEN clean.Add("/") ELSIF kept.len = 0 THEN clean.Add(".") END;
    FOR i := 0 TO kept.len - 1 DO
      IF i > 0 THEN clean.Add("/") END;
      clean.Add(kept.String(i))
    END;
    RETURN clean.ToString()
  END Clean;

END Paths.
