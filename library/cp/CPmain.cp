MODULE CPmain;
  (** What a GPCP main program imports. In Puck any module can be the main one. *)
  IMPORT Args;

  (** The number of arguments after the program's name. *)
  PROCEDURE ArgNumber* (): INTEGER;
  BEGIN RETURN Args.Count()
  END ArgNumber;

  (** Gives what fits of an argument. The first after the program's name has the number 0. *)
  PROCEDURE GetArg* (num: INTEGER; OUT arg: ARRAY OF CHAR);
  BEGIN
    IF (num >= 0) & (num < Args.Count()) THEN Args.Get(num + 1, arg) ELSE arg := "" END
  END GetArg;

END CPmain.
