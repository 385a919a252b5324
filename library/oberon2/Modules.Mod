MODULE Modules;
  (** Loads and unloads modules while the program runs. Those that are not linked into it come from
      the files that puck build --shared makes. *)
  IMPORT SYSTEM, PuckModules, PuckStrings, PuckTypes;

  CONST
    (** The result of an operation that succeeds. *)
    done* = 0;
    (** Why loading fails: there is no file; it is damaged; it is for another format or machine; an
        import's interface has changed; modules import each other; the system refuses the code. *)
    notFound* = 1; damaged* = 2; wrongFormat* = 3; changed* = 4; cyclic* = 5; notLinkable* = 6;
    (** The module has no such command. *)
    noCommand* = 7;
    (** Why unloading fails: the module is not loaded; it has clients, or is there for good. *)
    notLoaded* = 8; inUse* = 9;

  TYPE
    (** An exported procedure without parameters. *)
    Command* = PuckModules.Command;

  (** Loads a module and the imports that it lacks, and runs their bodies, unless it is there. *)
  PROCEDURE Load* (name: ARRAY OF CHAR; VAR res: INTEGER);
    VAR m: PuckModules.Module;
  BEGIN m := NIL; res := SYSTEM.VAL(INTEGER, PuckModules.Load(PuckStrings.New(name), m))
  END Load;

  (** Runs the CLOSE section of a module without clients, and removes it. *)
  PROCEDURE Unload* (name: ARRAY OF CHAR; VAR res: INTEGER);
  BEGIN res := SYSTEM.VAL(INTEGER, PuckModules.Unload(PuckStrings.New(name)))
  END Unload;

  (** Tells whether a module is loaded or linked. *)
  PROCEDURE IsLoaded* (name: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckModules.Named(PuckStrings.New(name)) # NIL
  END IsLoaded;

  (** A command of a module that is loaded if need be; NIL after a failure. *)
  PROCEDURE ThisCommand* (module, name: ARRAY OF CHAR; VAR res: INTEGER): Command;
    VAR command: Command;
  BEGIN
    command := NIL; res := SYSTEM.VAL(INTEGER, PuckModules.Find(PuckStrings.New(module), PuckStrings.New(name), command));
    RETURN command
  END ThisCommand;

  (** Runs the command that is written Module.Command, and loads the module if need be. *)
  PROCEDURE Call* (command: ARRAY OF CHAR; VAR res: INTEGER);
  BEGIN res := SYSTEM.VAL(INTEGER, PuckModules.Call(PuckStrings.New(command)))
  END Call;

  (** Gives what fits of the reason for the latest failure. *)
  PROCEDURE GetMessage* (VAR message: ARRAY OF CHAR);
    VAR s: PuckStrings.String;
  BEGIN s := PuckTypes.String(PuckModules.Message()); PuckStrings.Copy(s^, message)
  END GetMessage;

  (** Has the files of modules looked for in this folder first. *)
  PROCEDURE AddFolder* (folder: ARRAY OF CHAR);
  BEGIN PuckModules.AddFolder(PuckStrings.New(folder))
  END AddFolder;

  (** The number of modules that are loaded or linked, those of the library included. *)
  PROCEDURE Count* (): INTEGER;
  BEGIN RETURN SYSTEM.VAL(INTEGER, PuckTypes.ModuleCount())
  END Count;

  (** Gives the name of module n, from 0 in the order of loading; the empty string if there is none. *)
  PROCEDURE GetName* (n: INTEGER; VAR name: ARRAY OF CHAR);
    VAR s: PuckStrings.String;
  BEGIN s := PuckTypes.ModuleName(n); PuckStrings.Copy(s^, name)
  END GetName;

END Modules.
