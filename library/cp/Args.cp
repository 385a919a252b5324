MODULE Args;
  (** The program's arguments, environment and exit status. A string is cut to fit its array. *)
  IMPORT PuckArguments, PuckChars, PuckRuntime, PuckStrings;

  VAR
    (** The number of arguments with the program's name, which is argument 0. *)
    argc-: INTEGER;

  (** The number of arguments after the program's name. *)
  PROCEDURE Count* (): INTEGER;
  BEGIN RETURN argc - 1
  END Count;

  (** The number of characters in argument n. *)
  PROCEDURE Length* (n: INTEGER): INTEGER;
    VAR arg: PuckStrings.String; none: ARRAY 1 OF CHAR;
  BEGIN arg := PuckArguments.Get(n); RETURN PuckChars.FromName(arg^, LEN(arg^), none, 0)
  END Length;

  (** Gives argument n; the empty string if there is none. *)
  PROCEDURE Get* (n: INTEGER; OUT s: ARRAY OF CHAR);
  BEGIN PuckStrings.Decode(PuckArguments.Get(n), s)
  END Get;

  (** Tells whether an environment variable is set, even if to nothing. *)
  PROCEDURE HasEnv* (IN name: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckArguments.VariableLength(PuckStrings.Encoded(name)) >= 0
  END HasEnv;

  (** Gives the value of an environment variable; the empty string if it is not set. *)
  PROCEDURE GetEnv* (IN name: ARRAY OF CHAR; OUT s: ARRAY OF CHAR);
  BEGIN PuckStrings.Decode(PuckArguments.Variable(PuckStrings.Encoded(name)), s)
  END GetEnv;

  (** Runs the CLOSE sections of the modules whose bodies have finished, and the finalizers, and ends
      the program with a status of 0..255. *)
  PROCEDURE Exit* (status: INTEGER);
  BEGIN PuckArguments.Exit(status)
  END Exit;

  PROCEDURE CountArguments;
  BEGIN argc := PuckRuntime.ArgumentCount()
  END CountArguments;

BEGIN PuckArguments.Watch(CountArguments)
END Args.
