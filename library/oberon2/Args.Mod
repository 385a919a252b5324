MODULE Args;
  (** The program's arguments, environment and exit status. A string is cut to fit its array. *)
  IMPORT SYSTEM, PuckArguments, PuckRuntime, PuckStrings;

  VAR
    (** The number of arguments with the program's name, which is argument 0. *)
    argc-: INTEGER;

  (** The number of arguments after the program's name. *)
  PROCEDURE Count* (): INTEGER;
  BEGIN RETURN argc - 1
  END Count;

  (** The number of bytes in argument n. *)
  PROCEDURE Length* (n: INTEGER): LONGINT;
    VAR arg: PuckStrings.String;
  BEGIN arg := PuckArguments.Get(n);
    RETURN PuckStrings.Length(arg^)
  END Length;

  (** Gives argument n; the empty string if there is none. *)
  PROCEDURE Get* (n: INTEGER; VAR s: ARRAY OF CHAR);
    VAR arg: PuckStrings.String;
  BEGIN arg := PuckArguments.Get(n); PuckStrings.Copy(arg^, s)
  END Get;

  (** The same as Get. *)
  PROCEDURE GetArg* (n: INTEGER; VAR s: ARRAY OF CHAR);
  BEGIN Get(n, s)
  END GetArg;

  (** Tells whether an environment variable is set, even if to nothing. *)
  PROCEDURE HasEnv* (name: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckArguments.VariableLength(name) >= 0
  END HasEnv;

  (** Gives the value of an environment variable; the empty string if it is not set. *)
  PROCEDURE GetEnv* (name: ARRAY OF CHAR; VAR s: ARRAY OF CHAR);
    VAR value: PuckStrings.String;
  BEGIN value := PuckArguments.Variable(name); PuckStrings.Copy(value^, s)
  END GetEnv;

  (** Ends the program in good order, with a status of 0..255. *)
  PROCEDURE Exit* (status: INTEGER);
  BEGIN PuckArguments.Exit(status)
  END Exit;

  PROCEDURE CountArguments;
  BEGIN argc := SYSTEM.VAL(INTEGER, PuckRuntime.ArgumentCount())
  END CountArguments;

BEGIN PuckArguments.Watch(CountArguments)
END Args.
