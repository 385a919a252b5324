MODULE Modules;
  (** Loads and unloads modules while the program runs. Those that are not linked into it come from
      the files that puck build --shared makes. *)
  IMPORT PuckModules, PuckStrings, PuckTypes;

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
  PROCEDURE Load* (IN name: ARRAY OF CHAR; OUT res: INTEGER);
    VAR m: PuckModules.Module;
  BEGIN m := NIL; res := PuckModules.Load(PuckStrings.Encoded(name), m)
  END Load;

  (** Runs the CLOSE section of a module without clients, and removes it. *)
  PROCEDURE Unload* (IN name: ARRAY OF CHAR; OUT res: INTEGER);
  BEGIN res := PuckModules.Unload(PuckStrings.Encoded(name))
  END Unload;

  (** Tells whether a module is loaded or linked. *)
  PROCEDURE IsLoaded* (IN name: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckModules.Named(PuckStrings.Encoded(name)) # NIL
  END IsLoaded;

  (** A command of a module that is loaded if need be; NIL after a failure. *)
  PROCEDURE ThisCommand* (IN module, name: ARRAY OF CHAR; OUT res: INTEGER): Command;
    VAR command: Command;
  BEGIN
    command := NIL; res := PuckModules.Find(PuckStrings.Encoded(module), PuckStrings.Encoded(name), command);
    RETURN command
  END ThisCommand;

  (** Runs the command that is written Module.Command, and loads the module if need be. *)
  PROCEDURE Call* (IN command: ARRAY OF CHAR; OUT res: INTEGER);
  BEGIN res := PuckModules.Call(PuckStrings.Encoded(command))
  END Call;

  (** Gives what fits of the reason for the latest failure. *)
  PROCEDURE GetMessage* (OUT message: ARRAY OF CHAR);
    VAR s: PuckStrings.String;
  BEGIN s := PuckTypes.String(PuckModules.Message()); PuckStrings.Decode(s^, message)
  END GetMessage;

  (** Has the files of modules looked for in this folder first. *)
  PROCEDURE AddFolder* (IN folder: ARRAY OF CHAR);
  BEGIN PuckModules.AddFolder(PuckStrings.Encoded(folder))
  END AddFolder;

  (** The number of modules that are loaded or linked, those of the library included. *)
  PROCEDURE Count* (): INTEGER;
  BEGIN RETURN PuckTypes.ModuleCount()
  END Count;

  (** Gives the name of module n, from 0 in the order of loading; the empty string if there is none. *)
  PROCEDURE GetName* (n: INTEGER; OUT name: ARRAY OF CHAR);
    VAR s: PuckStrings.String;
  BEGIN s := PuckTypes.ModuleName(n); PuckStrings.Decode(s^, name)
  END GetName;

END Modules.
