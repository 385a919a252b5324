MODULE ProgArgs;
  (** GPCP's access to arguments and the environment. A string is cut to fit its array. *)
  IMPORT Args, CPmain;

  (** The number of arguments after the program's name. *)
  PROCEDURE ArgNumber* (): INTEGER;
  BEGIN RETURN CPmain.ArgNumber()
  END ArgNumber;

  (** Gives an argument. The first after the program's name has the number 0. *)
  PROCEDURE GetArg* (num: INTEGER; OUT arg: ARRAY OF CHAR);
  BEGIN CPmain.GetArg(num, arg)
  END GetArg;

  (** Gives the value of an environment variable; the empty string if it is not set. *)
  PROCEDURE GetEnvVar* (IN name: ARRAY OF CHAR; OUT value: ARRAY OF CHAR);
  BEGIN Args.GetEnv(name, value)
  END GetEnvVar;

  (** Does nothing: the shell has expanded the wildcards. *)
  PROCEDURE ExpandWildcards* (argsToSkip: INTEGER);
  END ExpandWildcards;

END ProgArgs.
