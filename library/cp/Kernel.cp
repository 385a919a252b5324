MODULE Kernel;
  (** The collector, and modules and record types at run time. Unlike Meta, it knows hidden types. *)
  IMPORT SYSTEM, PuckModules, PuckRuntime, PuckShapes, PuckStrings, PuckTypes;

  CONST
    (** The length of a Name. *)
    nameLen* = 256;

  TYPE
    (** The name of a module or a type. *)
    Name* = ARRAY nameLen OF CHAR;
    (** An exported procedure without parameters. *)
    Command* = PuckModules.Command;
    (** One version of a module. *)
    Module* = POINTER TO RECORD [untagged] END;
    (** A record type. *)
    Type* = POINTER TO RECORD [untagged] END;

  PROCEDURE Instance (mod: Module): PuckModules.Module;
  BEGIN RETURN SYSTEM.VAL(PuckModules.Module, mod)
  END Instance;

  PROCEDURE NameOf (mod: Module): PuckStrings.String;
  BEGIN RETURN PuckTypes.String(Instance(mod).interface.name)
  END NameOf;

  PROCEDURE Tag (t: Type): PuckModules.Descriptor;
  BEGIN RETURN SYSTEM.VAL(PuckModules.Descriptor, t)
  END Tag;

  (** Collects garbage now, and calls FINALIZE for the objects that it finds unreachable. *)
  PROCEDURE Collect*;
  BEGIN PuckRuntime.Collect
  END Collect;

  (** The same as Collect. *)
  PROCEDURE FastCollect*;
  BEGIN PuckRuntime.Collect
  END FastCollect;

  (** The bytes that objects take, live or not; at most MAX(INTEGER). *)
  PROCEDURE Allocated* (): INTEGER;
  BEGIN RETURN SHORT(MIN(PuckRuntime.Allocated(), MAX(INTEGER)))
  END Allocated;

  (** The bytes that the heap has for objects; at most MAX(INTEGER). *)
  PROCEDURE Used* (): INTEGER;
  BEGIN RETURN SHORT(MIN(PuckRuntime.HeapSize(), MAX(INTEGER)))
  END Used;

  (** The dynamic type of rec. *)
  PROCEDURE TypeOf* (IN rec: ANYREC): Type;
  BEGIN RETURN SYSTEM.VAL(Type, PuckTypes.Of(rec))
  END TypeOf;

  (** The number of base types of t. *)
  PROCEDURE LevelOf* (t: Type): SHORTINT;
  BEGIN RETURN SHORT(PuckTypes.Level(Tag(t)))
  END LevelOf;

  (** Gives the name of t without that of its module. A record that is declared with its pointer
      type has that name and a caret. *)
  PROCEDURE GetTypeName* (t: Type; OUT name: Name);
    VAR s: PuckStrings.String;
  BEGIN
    s := PuckTypes.String(Tag(t).name); PuckStrings.Splice(s^, 0, PuckStrings.Find(".", s^, 0) + 1, "");
    PuckStrings.Decode(s^, name)
  END GetTypeName;

  (** Makes o point to a new record of type t, which must fit o. It is NIL if t is NIL or abstract,
      or if its module has been unloaded. *)
  PROCEDURE NewObj* (VAR o: SYSTEM.PTR; t: Type);
  BEGIN o := PuckShapes.New(PuckShapes.OfTag(Tag(t)))
  END NewObj;

  (** The module of this name if it is loaded, or else NIL. *)
  PROCEDURE ThisLoadedMod* (IN name: ARRAY OF CHAR): Module;
  BEGIN RETURN SYSTEM.VAL(Module, PuckModules.Named(PuckStrings.Encoded(name)))
  END ThisLoadedMod;

  (** The module of this name, which is loaded if need be; NIL if that fails. *)
  PROCEDURE ThisMod* (IN name: ARRAY OF CHAR): Module;
    VAR m: PuckModules.Module; res: INTEGER;
  BEGIN m := NIL; res := PuckModules.Load(PuckStrings.Encoded(name), m); RETURN SYSTEM.VAL(Module, m)
  END ThisMod;

  (** Loads a module if it can. *)
  PROCEDURE LoadMod* (IN name: ARRAY OF CHAR);
    VAR m: Module;
  BEGIN m := ThisMod(name)
  END LoadMod;

  (** Unloads a module if it can. *)
  PROCEDURE UnloadMod* (mod: Module);
    VAR res: INTEGER;
  BEGIN
    IF Instance(mod).state # PuckModules.unloaded THEN res := PuckModules.Unload(NameOf(mod)) END
  END UnloadMod;

  (** Gives the name of a module. *)
  PROCEDURE GetModName* (mod: Module; OUT name: Name);
  BEGIN PuckStrings.Decode(NameOf(mod), name)
  END GetModName;

  (** A record type of a module, by its name or that of its pointer type; NIL if there is none. *)
  PROCEDURE ThisType* (mod: Module; IN name: ARRAY OF CHAR): Type;
  BEGIN RETURN SYSTEM.VAL(Type, PuckShapes.ThisRecord(Instance(mod), PuckStrings.Encoded(name)))
  END ThisType;

  (** A command of a loaded module; NIL if there is none. *)
  PROCEDURE ThisCommand* (mod: Module; IN name: ARRAY OF CHAR): Command;
    VAR command: Command; res: INTEGER;
  BEGIN
    command := NIL;
    IF Instance(mod).state # PuckModules.unloaded THEN
      res := PuckModules.Find(NameOf(mod), PuckStrings.Encoded(name), command)
    END;
    RETURN command
  END ThisCommand;

END Kernel.
