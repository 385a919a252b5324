MODULE PuckModules ["puck"];
  (** The loader, and the tables that describe modules and types. A program has the tables only if
      it can reach one of the procedures that need them. *)
  IMPORT SYSTEM, PuckStrings;

  CONST
    (** The result of an operation that succeeds. *)
    done* = 0;
    (** Some of the other results, as in modules.h. *)
    notFound* = 1; changed* = 4; cyclic* = 5; notLinkable* = 6; notLoaded* = 8;
    (** The state of a module that is gone. *)
    unloaded* = 0;

  TYPE
    (** A C string in UTF-8. *)
    Text* = POINTER TO ARRAY [untagged] OF SHORTCHAR;
    (** An exported procedure without parameters. *)
    Command* = PROCEDURE;

    (** What a record's type tag points to. *)
    Descriptor* = POINTER TO RECORD [untagged]
      name-: Text; base-: Descriptor; finalize: SYSTEM.PTR; size-: SYSTEM.ADDRESS
    END;

    (** An exported type, variable or procedure, a field, or a parameter, as in reflection.h. *)
    Item* = RECORD [untagged]
      name-: Text; shape-: Shape; address-: SYSTEM.ADDRESS; kind-, visibility-, offset-: INTEGER
    END;
    (** A table of items. *)
    Items* = POINTER TO ARRAY [untagged] OF Item;

    (** A type, as in reflection.h. *)
    Shape* = POINTER TO RECORD [untagged]
      module-, name-: Text; base-: Shape; items-: Items; code-: SYSTEM.PTR;
      count-, form-, detail-: INTEGER; flags-: SET; size-: INTEGER
    END;

    (** What a module declares, as in reflection.h. *)
    Interface* = POINTER TO RECORD [untagged]
      key-, name-: Text; body, close: Command;
      imports-: POINTER TO ARRAY [untagged] OF Text; facts: SYSTEM.PTR;
      items-: Items; records-: POINTER TO ARRAY [untagged] OF Shape;
      importCount-, factCount, itemCount-, recordCount-: INTEGER
    END;

    (** One version of a module. *)
    Module* = POINTER TO RECORD [untagged]
      interface-: Interface; next-: Module; state-: INTEGER
    END;

    (** Takes the text of a command's arguments. *)
    Announcer* = PROCEDURE (text: Text);

  (** Loads a module if need be. m is NIL after a failure. *)
  PROCEDURE Load* ["puck_modules_load"] (name: PuckStrings.String; VAR m: Module): INTEGER;

  (** Runs CLOSE and removes a module. *)
  PROCEDURE Unload* ["puck_modules_unload"] (name: PuckStrings.String): INTEGER;

  (** The loaded module of this name, or NIL. *)
  PROCEDURE Named* ["puck_modules_named"] (name: PuckStrings.String): Module;

  (** The module that was loaded first. *)
  PROCEDURE First* ["puck_modules_first"] (): Module;

  (** Finds a command, in a module that is loaded if need be. *)
  PROCEDURE Find* ["puck_modules_command"] (module, name: PuckStrings.String; VAR command: Command): INTEGER;

  (** Runs the command that is written Module.Command. *)
  PROCEDURE Call* ["puck_modules_call"] (qualified: PuckStrings.String): INTEGER;

  (** Has files looked for in this folder first. *)
  PROCEDURE AddFolder* ["puck_modules_add_folder"] (folder: PuckStrings.String);

  (** Why the latest operation failed. *)
  PROCEDURE Message* ["puck_modules_message"] (): Text;

  (** A name from the latest load that failed: 0 for the client, 1 for the module, 2 for its item. *)
  PROCEDURE Blamed* ["puck_modules_blamed"] (which: INTEGER): Text;

  (** The module that declares a record type, and the type's shape; NIL if it has been unloaded. *)
  PROCEDURE Owner* ["puck_modules_owner"] (type: Descriptor; VAR shape: Shape): Module;

  (** Runs the commands of puck shell, and does not return. *)
  PROCEDURE Serve* ["puck_modules_serve"] (announce: Announcer);

  (** Cleared memory on the heap, with a header before it. *)
  PROCEDURE Allocate* ["puck_allocate"]
    (IN file: ARRAY OF SHORTCHAR; line, column: INTEGER; size: LONGINT; header, traced: INTEGER): SYSTEM.PTR;

END PuckModules.
