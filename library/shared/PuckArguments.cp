MODULE PuckArguments;
  (** The program's exit, and its arguments and environment as strings of their full length. *)
  IMPORT PuckRuntime, PuckStrings;

  VAR
    (** In puck shell, the text that follows the command. Elsewhere NIL. *)
    text-: PuckStrings.String;
    watchers: ARRAY 8 OF PuckRuntime.Hook; watching: INTEGER;

  (** Calls watcher now, and whenever puck shell changes the arguments. *)
  PROCEDURE Watch* (watcher: PuckRuntime.Hook);
  BEGIN watchers[watching] := watcher; INC(watching); watcher
  END Watch;

  (** Tells the watchers that there are new arguments, which were taken from this text. *)
  PROCEDURE Announce* (source: PuckStrings.String);
    VAR i: INTEGER;
  BEGIN
    text := source;
    FOR i := 0 TO watching - 1 DO watchers[i] END
  END Announce;

  (** Argument n, where 0 is the program's name; the empty string if there is none. *)
  PROCEDURE Get* (n: INTEGER): PuckStrings.String;
    VAR s: PuckStrings.String; none: ARRAY 1 OF SHORTCHAR; len: INTEGER;
  BEGIN
    NEW(s, MAX(PuckRuntime.Argument(n, none, 0), 0) + 1);
    len := PuckRuntime.Argument(n, s^, LEN(s^));
    RETURN s
  END Get;

  (** The number of bytes in an environment variable, or -1 if it is not set. *)
  PROCEDURE VariableLength* (IN name: ARRAY OF SHORTCHAR): INTEGER;
    VAR key: PuckStrings.String; none: ARRAY 1 OF SHORTCHAR;
  BEGIN
    key := PuckStrings.New(name); RETURN PuckRuntime.Environment(key^, none, 0)
  END VariableLength;

  (** The value of an environment variable; the empty string if it is not set. *)
  PROCEDURE Variable* (IN name: ARRAY OF SHORTCHAR): PuckStrings.String;
    VAR key, s: PuckStrings.String; len: INTEGER;
  BEGIN
    key := PuckStrings.New(name); NEW(s, MAX(VariableLength(name), 0) + 1);
    len := PuckRuntime.Environment(key^, s^, LEN(s^));
    RETURN s
  END Variable;

  (** Ends the program. A status that the system would cut, perhaps to 0, is a trap. *)
  PROCEDURE Exit* (status: INTEGER);
  BEGIN ASSERT((status >= 0) & (status <= 255), 20); PuckRuntime.Exit(status)
  END Exit;

END PuckArguments.
