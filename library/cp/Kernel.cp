MODULE Kernel;
  (** The collector, traps, and modules and record types at run time. Unlike Meta, it knows hidden types.
      A [computed] function is read as a variable, or if it is named Type_field, as that field. *)
  IMPORT SYSTEM, PuckChars, PuckClock, PuckModules, PuckRuntime, PuckShapes, PuckStrings, PuckTraps, PuckTypes;

  CONST
    (** The length of a Name. *)
    nameLen* = 256;
    (** Whether the lowest byte of a number comes first, as it does on all of Puck's targets. *)
    littleEndian* = TRUE;
    (** The units of Time in a second. *)
    timeResolution* = 1000;
    (** The results of the loader, and of command interpreters. *)
    done* = 0; fileNotFound* = 1; syntaxError* = 2; objNotFound* = 3; illegalFPrint* = 4; cyclicImport* = 5;
    noMem* = 6; commNotFound* = 7; commSyntaxError* = 8; moduleNotFound* = 9; trapMessage* = 10;
    (** The types of BlackBox's documents, code files and symbol files. *)
    docType* = "odc"; objType* = "ocf"; symType* = "osf";

    levels = 16; (* of extension, that a Type can tell of *)

  TYPE
    (** The name of a module or a type. *)
    Name* = ARRAY nameLen OF CHAR;
    (** An exported procedure without parameters. *)
    Command* = PuckModules.Command;
    (** One version of a module. *)
    Module* = POINTER TO RECORD [untagged] END;
    (** A record type. *)
    Type* = POINTER TO RECORD [untagged] END;
    (** A name in UTF-8. *)
    Utf8Name* = ARRAY nameLen OF SHORTCHAR;
    (** A record type and those that it extends, by their level; then NIL. *)
    Bases* = ARRAY levels OF Type;

    (** What is called after a trap. *)
    Handler* = PROCEDURE;
    (** What Try calls. *)
    TryHandler* = PROCEDURE (a, b, c: INTEGER);
    (** Puts things right if a trap comes between PushTrapCleaner and PopTrapCleaner. *)
    TrapCleaner* = POINTER TO ABSTRACT RECORD END;
    (** Gives up memory that it can do without. *)
    Reducer* = POINTER TO ABSTRACT RECORD END;

    (** A record variable, for Meta.GetThisItem: obj, vis and typ are as in Meta, adr is where it lies, and
        desc its type. ptr keeps it alive if it is on the heap. mod and ext are not used. *)
    ItemAttr* = RECORD obj*, vis*, typ*: INTEGER; adr*: SYSTEM.ADDRESS; mod*: Module; desc*: Type; ptr*: SYSTEM.PTR; ext*: ANYPTR END;

    (** A base type for hooks. *)
    Hook* = POINTER TO ABSTRACT RECORD END;
    (** Another loader. It leaves in its fields what GetLoaderResult is to give. *)
    LoaderHook* = POINTER TO ABSTRACT RECORD (Hook)
      res*: INTEGER; importing*, imported*, object*: ARRAY nameLen OF CHAR
    END;

    Pushed = POINTER TO RECORD cleaner: TrapCleaner; attempts: INTEGER; below: Pushed END;
    Cleaner = POINTER TO RECORD clean: Command; next: Cleaner END;
    Waiting = POINTER TO RECORD reducer: Reducer; next: Waiting END;
    Job = POINTER TO RECORD command: Command; cleaner: TrapCleaner; handler: TryHandler; a, b, c: INTEGER END;

  VAR
    (** For programs to set and read. Kernel does not use it. *)
    debug*: BOOLEAN;

    pushed: Pushed; checker, viewer: Handler; guarded, recovering: BOOLEAN;
    ownAttempt: INTEGER; (* the depth of the innermost one that this module has begun *)
    cleaners: Cleaner; reducers: Waiting;
    loader: LoaderHook;
    result: RECORD res: INTEGER; importing, imported, object: Name END;

  (** Undoes what the trap has left half done. *)
  PROCEDURE (c: TrapCleaner) Cleanup*, NEW, EMPTY;
  (** Drops caches; all of them if full. *)
  PROCEDURE (r: Reducer) Reduce* (full: BOOLEAN), NEW, ABSTRACT;
  (** Loads the module, which is not loaded yet, and returns it or NIL. *)
  PROCEDURE (h: LoaderHook) ThisMod* (IN name: ARRAY OF CHAR): Module, NEW, ABSTRACT;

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

  (** Tells whether finalizers wait to be called. They never do: Collect and NEW call them at once. *)
  PROCEDURE WouldFinalize* (): BOOLEAN;
  BEGIN RETURN FALSE
  END WouldFinalize;

  (** Has Cleanup call p, until it is removed. *)
  PROCEDURE InstallCleaner* (p: Command);
    VAR c: Cleaner;
  BEGIN ASSERT(p # NIL, 20); NEW(c); c.clean := p; c.next := cleaners; cleaners := c
  END InstallCleaner;

  (** Undoes one InstallCleaner(p). *)
  PROCEDURE RemoveCleaner* (p: Command);
    VAR c, before: Cleaner;
  BEGIN
    c := cleaners; before := NIL;
    WHILE (c # NIL) & (c.clean # p) DO before := c; c := c.next END;
    IF c = NIL THEN RETURN END;
    c.clean := NIL; (* Cleanup may be on its way to it *)
    IF before = NIL THEN cleaners := c.next ELSE before.next := c.next END
  END RemoveCleaner;

  (** Has the next Cleanup call r.Reduce(FALSE), once. *)
  PROCEDURE InstallReducer* (r: Reducer);
    VAR w: Waiting;
  BEGIN ASSERT(r # NIL, 20); NEW(w); w.reducer := r; w.next := reducers; reducers := w
  END InstallReducer;

  (** Calls the cleaners, the latest first, and then the reducers. *)
  PROCEDURE Cleanup*;
    VAR c: Cleaner; w: Waiting;
  BEGIN
    c := cleaners;
    WHILE c # NIL DO
      IF c.clean # NIL THEN c.clean END;
      c := c.next
    END;
    w := reducers; reducers := NIL;
    WHILE w # NIL DO w.reducer.Reduce(FALSE); w := w.next END
  END Cleanup;

  (* Traps *)

  (** The number of traps so far. *)
  PROCEDURE [computed] trapCount* (): INTEGER;
  BEGIN RETURN PuckTraps.Count()
  END trapCount;

  (** The number in the ASSERT or HALT that caused the latest trap; 0 for any other cause. *)
  PROCEDURE [computed] err* (): INTEGER;
  BEGIN RETURN PuckTraps.Number()
  END err;

  PROCEDURE Run (data: SYSTEM.PTR);
    VAR job: Job;
  BEGIN
    job := SYSTEM.VAL(Job, data);
    IF job.cleaner # NIL THEN job.cleaner.Cleanup
    ELSIF job.command # NIL THEN job.command
    ELSE job.handler(job.a, job.b, job.c)
    END
  END Run;

  PROCEDURE^ AfterTrap;

  PROCEDURE Survives (job: Job): BOOLEAN;
    VAR outer, status: INTEGER;
  BEGIN
    PuckTraps.Observe(AfterTrap); outer := ownAttempt; ownAttempt := PuckTraps.Depth() + 1;
    status := PuckTraps.Attempt(Run, job); ownAttempt := outer;
    RETURN status = 0
  END Survives;

  (* A trap that this module catches still gets its report, unless the program has taken that over. *)
  PROCEDURE Report;
    VAR text: ARRAY 8192 OF SHORTCHAR;
  BEGIN
    IF (ownAttempt > 0) & (ownAttempt = PuckTraps.Depth()) & ~guarded & (viewer = NIL)
        & (PuckTraps.LastReport(text, LEN(text)) > 0)
    THEN PuckRuntime.Report(text)
    END
  END Report;

  PROCEDURE Protect (command: Command; cleaner: TrapCleaner);
    VAR job: Job; survived: BOOLEAN;
  BEGIN
    IF (command # NIL) OR (cleaner # NIL) THEN
      NEW(job); job.command := command; job.cleaner := cleaner; survived := Survives(job)
    END
  END Protect;

  (* Cleaners from outside the attempt that the trap ends stay, since their work goes on. *)
  PROCEDURE AfterTrap;
    VAR top: Pushed; nested: BOOLEAN;
  BEGIN
    Report; nested := recovering; recovering := TRUE;
    WHILE (pushed # NIL) & (pushed.attempts >= PuckTraps.Depth()) DO
      top := pushed; pushed := top.below; Protect(NIL, top.cleaner)
    END;
    IF ~nested THEN
      Protect(checker, NIL);
      IF ~guarded THEN Protect(viewer, NIL) END
    END;
    recovering := nested
  END AfterTrap;

  (** Has c.Cleanup called if a trap comes before PopTrapCleaner(c). *)
  PROCEDURE PushTrapCleaner* (c: TrapCleaner);
    VAR p: Pushed;
  BEGIN
    ASSERT(c # NIL, 20); p := pushed;
    WHILE p # NIL DO ASSERT(p.cleaner # c, 20); p := p.below END;
    NEW(p); p.cleaner := c; p.attempts := PuckTraps.Depth(); p.below := pushed; pushed := p;
    PuckTraps.Observe(AfterTrap)
  END PushTrapCleaner;

  (** Removes c without calling it, and any cleaner that was pushed after it. *)
  PROCEDURE PopTrapCleaner* (c: TrapCleaner);
    VAR p: Pushed;
  BEGIN
    p := pushed;
    WHILE (p # NIL) & (p.cleaner # c) DO p := p.below END;
    IF p # NIL THEN pushed := p.below END
  END PopTrapCleaner;

  (** Has h called after each trap, when the cleaners are done. It replaces the earlier checker. *)
  PROCEDURE InstallTrapChecker* (h: Handler);
  BEGIN checker := h; PuckTraps.Observe(AfterTrap)
  END InstallTrapChecker;

  (** Has h called after the checker. A trap that is caught then has no other report. *)
  PROCEDURE InstallTrapViewer* (h: Handler);
  BEGIN viewer := h; PuckTraps.Observe(AfterTrap)
  END InstallTrapViewer;

  (** While on, a trap is not shown to the viewer, nor reported if it is caught. *)
  PROCEDURE SetTrapGuard* (on: BOOLEAN);
  BEGIN guarded := on
  END SetTrapGuard;

  (** Calls h(a, b, c), and returns even if that traps. *)
  PROCEDURE Try* (h: TryHandler; a, b, c: INTEGER);
    VAR job: Job; survived: BOOLEAN;
  BEGIN ASSERT(h # NIL, 20); NEW(job); job.handler := h; job.a := a; job.b := b; job.c := c; survived := Survives(job)
  END Try;

  (** Calls cmd, and again after each trap, until it returns. *)
  PROCEDURE Start* (cmd: Command);
    VAR job: Job;
  BEGIN
    ASSERT(cmd # NIL, 20); NEW(job); job.command := cmd;
    REPEAT UNTIL Survives(job)
  END Start;

  (* The program *)

  (** The time since a moment in this run of the program. *)
  PROCEDURE Time* (): LONGINT;
  BEGIN RETURN PuckClock.Elapsed()
  END Time;

  (** Runs the CLOSE sections and the finalizers, and ends the program with the low 8 bits of the code. *)
  PROCEDURE Quit* (exitCode: INTEGER);
  BEGIN PuckRuntime.Exit(exitCode MOD 100H)
  END Quit;

  PROCEDURE End ["puck_platform_exit"] (status: INTEGER);

  (** Writes str as a line of standard error, and ends the program at once: with the status id if
      that is in 1..255, or else 70. *)
  PROCEDURE FatalError* (id: INTEGER; IN str: ARRAY OF CHAR);
  BEGIN
    PuckRuntime.Report(PuckStrings.Encoded(str + 0AX));
    IF (id >= 1) & (id <= 255) THEN End(id) ELSE End(70) END
  END FatalError;

  (* Names *)

  (** Splits a module's name into its subsystem and the rest: TextModels into Text and Models, and
      Strings into nothing and Strings. *)
  PROCEDURE SplitName* (name: ARRAY OF CHAR; VAR head, tail: ARRAY OF CHAR);
    VAR split, i: INTEGER;

    PROCEDURE IsCapital (at: INTEGER): BOOLEAN;
    BEGIN RETURN (name[at] >= "A") & (name[at] <= "Z") OR (name[at] >= 0C0X) & (name[at] <= 0DEX) & (name[at] # 0D7X)
    END IsCapital;

  BEGIN
    split := 0;
    WHILE IsCapital(split) DO INC(split) END;
    WHILE (name[split] # 0X) & ~IsCapital(split) DO INC(split) END;
    IF name[split] = 0X THEN split := 0 END;
    FOR i := split TO LEN(name$) DO tail[i - split] := name[i] END;
    name[split] := 0X; head := name$
  END SplitName;

  (** Appends a period and the type, or docType if that is empty, to a name that has no period. A
      period at the end of the name is dropped instead. *)
  PROCEDURE MakeFileName* (VAR name: ARRAY OF CHAR; type: ARRAY OF CHAR);
    VAR i: INTEGER;
  BEGIN
    i := LEN(name$);
    REPEAT DEC(i) UNTIL (i < 0) OR (name[i] = ".");
    IF (i < 0) & (type = "") THEN name := name + "." + docType
    ELSIF i < 0 THEN name := name + "." + type
    ELSIF name[i + 1] = 0X THEN name[i] := 0X
    END
  END MakeFileName;

  (** Encodes a string. res is 1 if it had to be cut, or else 0. *)
  PROCEDURE StringToUtf8* (IN in: ARRAY OF CHAR; OUT out: ARRAY OF SHORTCHAR; OUT res: INTEGER);
    VAR s: PuckStrings.String;
  BEGIN
    s := PuckStrings.Encoded(in); PuckStrings.Copy(s, out);
    IF s^ = out THEN res := 0 ELSE res := 1 END
  END StringToUtf8;

  (** Decodes a string. res is 1 if it had to be cut, 2 if it is malformed, or else 0. *)
  PROCEDURE Utf8ToString* (IN in: ARRAY OF SHORTCHAR; OUT out: ARRAY OF CHAR; OUT res: INTEGER);
    VAR whole: POINTER TO ARRAY OF CHAR; len: INTEGER;
  BEGIN
    NEW(whole, LEN(in$) + 1); len := PuckChars.FromUtf8(in, LEN(in), whole, LEN(whole));
    len := PuckChars.FromUtf8(in, LEN(in), out, LEN(out));
    IF PuckStrings.Encoded(whole)^ # in THEN res := 2 ELSIF whole^ # out THEN res := 1 ELSE res := 0 END
  END Utf8ToString;

  (* Types *)

  (** The bytes in a record of type t. *)
  PROCEDURE [computed] Type_size* (t: Type): INTEGER;
  BEGIN RETURN SYSTEM.VAL(INTEGER, Tag(t).size)
  END Type_size;

  (** The module that declares t; NIL if it has been unloaded. *)
  PROCEDURE [computed] Type_mod* (t: Type): Module;
    VAR shape: PuckModules.Shape;
  BEGIN shape := NIL; RETURN SYSTEM.VAL(Module, PuckModules.Owner(Tag(t), shape))
  END Type_mod;

  (** 16 times the level of t, plus 4 times its attribute as Meta numbers them, plus 1 for a record. *)
  PROCEDURE [computed] Type_id* (t: Type): INTEGER;
    VAR shape: PuckModules.Shape; id: INTEGER;
  BEGIN
    id := 16 * PuckTypes.Level(Tag(t)) + 1; shape := PuckShapes.OfTag(Tag(t));
    IF shape = NIL THEN RETURN id ELSE RETURN id + 4 * shape.detail END
  END Type_id;

  (** t.base[0] is the type that extends no other, and t.base[LevelOf(t)] is t. *)
  PROCEDURE [computed] Type_base* (t: Type): POINTER TO Bases;
    VAR bases: POINTER TO Bases; tag: PuckModules.Descriptor; level: INTEGER;
  BEGIN
    NEW(bases); tag := Tag(t);
    FOR level := PuckTypes.Level(tag) TO 0 BY -1 DO
      IF level < levels THEN bases[level] := SYSTEM.VAL(Type, tag) END;
      tag := tag.base
    END;
    RETURN bases
  END Type_base;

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

  (* Modules *)

  PROCEDURE LoadedBefore (later: PuckModules.Module): Module;
    VAR m: PuckModules.Module;
  BEGIN
    m := PuckModules.First();
    WHILE (m # NIL) & (m.next # later) DO m := m.next END;
    RETURN SYSTEM.VAL(Module, m)
  END LoadedBefore;

  (** The module that was loaded last. *)
  PROCEDURE [computed] modList* (): Module;
  BEGIN RETURN LoadedBefore(NIL)
  END modList;

  (** The module that was loaded before mod, or NIL. *)
  PROCEDURE [computed] Module_next* (mod: Module): Module;
  BEGIN RETURN LoadedBefore(Instance(mod))
  END Module_next;

  (** The name of mod. *)
  PROCEDURE [computed] Module_name* (mod: Module): POINTER TO Utf8Name;
    VAR name: POINTER TO Utf8Name;
  BEGIN NEW(name); PuckStrings.Copy(NameOf(mod), name); RETURN name
  END Module_name;

  (** The number of modules that mod imports. *)
  PROCEDURE [computed] Module_nofimps* (mod: Module): INTEGER;
  BEGIN RETURN Instance(mod).interface.importCount
  END Module_nofimps;

  (** The modules that mod imports. *)
  PROCEDURE [computed] Module_imports* (mod: Module): POINTER TO ARRAY OF Module;
    VAR imports: POINTER TO ARRAY OF Module; i: INTEGER;
  BEGIN
    NEW(imports, mod.nofimps);
    FOR i := 0 TO LEN(imports) - 1 DO
      imports[i] := SYSTEM.VAL(Module, PuckModules.Named(PuckTypes.String(Instance(mod).interface.imports[i])))
    END;
    RETURN imports
  END Module_imports;

  (** The number of loaded modules that import mod; -1 once it has been unloaded. *)
  PROCEDURE [computed] Module_refcnt* (mod: Module): INTEGER;
    VAR client: PuckModules.Module; key: PuckStrings.String; count, i: INTEGER;
  BEGIN
    IF Instance(mod).state = PuckModules.unloaded THEN RETURN -1 END;
    key := PuckTypes.String(Instance(mod).interface.key); count := 0; client := PuckModules.First();
    WHILE client # NIL DO
      FOR i := 0 TO client.interface.importCount - 1 DO
        IF PuckTypes.Matches(client.interface.imports[i], key) THEN INC(count) END
      END;
      client := client.next
    END;
    RETURN count
  END Module_refcnt;

  (** The module of this name if it is loaded, or else NIL. *)
  PROCEDURE ThisLoadedMod* (IN name: ARRAY OF CHAR): Module;
  BEGIN RETURN SYSTEM.VAL(Module, PuckModules.Named(PuckStrings.Encoded(name)))
  END ThisLoadedMod;

  (** Has h load the modules that ThisMod asks for; with NIL, Puck's loader again. While h is at
      work, ThisMod uses Puck's loader. *)
  PROCEDURE SetLoaderHook* (h: LoaderHook);
  BEGIN loader := h
  END SetLoaderHook;

  PROCEDURE Load (IN name: ARRAY OF CHAR): Module;
    VAR m: PuckModules.Module; res: INTEGER;
  BEGIN
    m := NIL; res := PuckModules.Load(PuckStrings.Encoded(name), m);
    result.importing := ""; result.imported := ""; result.object := "";
    CASE res OF
    | PuckModules.done: result.res := done
    | PuckModules.notFound, PuckModules.notLoaded: result.res := fileNotFound
    | PuckModules.changed: result.res := illegalFPrint
    | PuckModules.cyclic: result.res := cyclicImport
    | PuckModules.notLinkable: result.res := objNotFound
    ELSE result.res := syntaxError
    END;
    IF res # PuckModules.done THEN
      PuckStrings.Decode(PuckTypes.String(PuckModules.Blamed(0)), result.importing);
      PuckStrings.Decode(PuckTypes.String(PuckModules.Blamed(1)), result.imported);
      PuckStrings.Decode(PuckTypes.String(PuckModules.Blamed(2)), result.object)
    END;
    RETURN SYSTEM.VAL(Module, m)
  END Load;

  (** The module of this name, which is loaded if need be; NIL if that fails. *)
  PROCEDURE ThisMod* (IN name: ARRAY OF CHAR): Module;
    VAR h: LoaderHook; m: Module;
  BEGIN
    IF (loader = NIL) OR (ThisLoadedMod(name) # NIL) THEN RETURN Load(name) END;
    h := loader; loader := NIL; h.res := done; m := h.ThisMod(name);
    IF loader = NIL THEN loader := h END;
    result.res := h.res; result.importing := h.importing$; result.imported := h.imported$; result.object := h.object$;
    RETURN m
  END ThisMod;

  (** Gives the result of the latest ThisMod or LoadMod: done, or why it failed. The names are those
      of the module that could not be had, of its client if any, and of the item that has changed. *)
  PROCEDURE GetLoaderResult* (OUT res: INTEGER; OUT importing, imported, object: ARRAY OF CHAR);
  BEGIN res := result.res; importing := result.importing$; imported := result.imported$; object := result.object$
  END GetLoaderResult;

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
