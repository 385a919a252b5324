MODULE Services;
  (** Types, the collector, a clock, and actions. Actions run when the module bodies and the command are
      done, and the program goes on until none is left but those with which BlackBox's framework
      watches its windows. *)
  IMPORT SYSTEM, Kernel, PuckClock, PuckModules, PuckRuntime, PuckShapes, PuckStrings, PuckTypes;

  CONST
    (** Times for DoLater. Actions for immediately come before all others. *)
    now* = 0; immediately* = -1;
    (** The ticks in a second. *)
    resolution* = 1000;

  TYPE
    (** Something to do later. *)
    Action* = POINTER TO ABSTRACT RECORD
      due, arrival: LONGINT;
      place: INTEGER (* in the queue; 0 unless it waits *)
    END;
    (** An action that StepInsistent runs too. *)
    InsistentAction* = POINTER TO ABSTRACT RECORD (Action) END;

    (** Something for Try to do. *)
    SafeAction* = ABSTRACT RECORD
      (** Whether the latest Try ended in a trap. *)
      trapped-: BOOLEAN
    END;
    (** Something for TryRec to do with a record. *)
    SafeRecAction* = ABSTRACT RECORD (SafeAction) record, tag: SYSTEM.ADDRESS END;

    (** Lets a program's own main loop run the actions. *)
    ActionHook* = POINTER TO ABSTRACT RECORD END;
    Scheduler = POINTER TO RECORD (ActionHook) END;

  VAR
    trying: RECORD action, tag: SYSTEM.ADDRESS END; (* from Try to its handler *)
    scheduler: Scheduler;
    queue: POINTER TO ARRAY OF Action; (* a heap in 1..waiting: each precedes the two at twice its place *)
    waiting: INTEGER;
    arrivals: LONGINT;

  (** Collects garbage now, and calls FINALIZE for the objects that it finds unreachable. *)
  PROCEDURE Collect*;
  BEGIN PuckRuntime.Collect
  END Collect;

  (** The time in ticks since a moment in this run of the program. It never goes back. *)
  PROCEDURE Ticks* (): LONGINT;
  BEGIN RETURN PuckClock.Elapsed()
  END Ticks;

  (** What the action does. It may pass itself to DoLater again. *)
  PROCEDURE (a: Action) Do-, NEW, ABSTRACT;

  PROCEDURE Precedes (a, b: Action): BOOLEAN;
  BEGIN RETURN (a.due < b.due) OR (a.due = b.due) & (a.arrival < b.arrival)
  END Precedes;

  (* Moves a hole in the queue up or down to where a belongs, and fills it with a. *)
  PROCEDURE Settle (a: Action; hole: INTEGER);
    VAR child: INTEGER;

    PROCEDURE MoveHole (to: INTEGER);
    BEGIN queue[hole] := queue[to]; queue[hole].place := hole; hole := to
    END MoveHole;

  BEGIN
    WHILE (hole > 1) & Precedes(a, queue[hole DIV 2]) DO MoveHole(hole DIV 2) END;
    LOOP
      child := 2 * hole;
      IF (child < waiting) & Precedes(queue[child + 1], queue[child]) THEN INC(child) END;
      IF (child > waiting) OR Precedes(a, queue[child]) THEN EXIT END;
      MoveHole(child)
    END;
    queue[hole] := a; a.place := hole
  END Settle;

  PROCEDURE MakeRoom;
    VAR larger: POINTER TO ARRAY OF Action; i: INTEGER;
  BEGIN
    WHILE (queue = NIL) OR (waiting + 1 = LEN(queue^)) DO
      NEW(larger, 2 * waiting + 16); (* which can run finalizers, and those can add actions *)
      IF waiting < LEN(larger^) THEN
        FOR i := 1 TO waiting DO larger[i] := queue[i] END;
        queue := larger
      END
    END
  END MakeRoom;

  (** Takes a out of the queue, if it is there. *)
  PROCEDURE RemoveAction* (a: Action);
    VAR last: Action;
  BEGIN
    IF (a # NIL) & (a.place # 0) THEN
      last := queue[waiting]; queue[waiting] := NIL; DEC(waiting);
      IF last # a THEN Settle(last, a.place) END;
      a.place := 0
    END
  END RemoveAction;

  (* BlackBox's framework queues these when it is loaded, and each queues one again for ever. *)
  PROCEDURE WatchesWindows (a: Action): BOOLEAN;
    VAR name: PuckModules.Text;
  BEGIN
    name := PuckTypes.Of(a).name;
    RETURN PuckTypes.Matches(name, "Controllers.BalanceCheckAction^") OR PuckTypes.Matches(name, "Controllers.WaitAction^")
      OR PuckTypes.Matches(name, "Controllers.Ticker^") OR PuckTypes.Matches(name, "Controls.Action^")
      OR PuckTypes.Matches(name, "Windows.CheckAction^") OR PuckTypes.Matches(name, "Windows.WaitAction^")
      OR PuckTypes.Matches(name, "StdWindows.CheckAction^") OR PuckTypes.Matches(name, "StdWindows.WaitAction^")
  END WatchesWindows;

  PROCEDURE HasWork (): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := waiting;
    WHILE (i > 0) & WatchesWindows(queue[i]) DO DEC(i) END;
    RETURN i > 0
  END HasWork;

  PROCEDURE RunActions;
    VAR a: Action; delay: LONGINT;
  BEGIN
    WHILE HasWork() DO
      a := queue[1]; delay := a.due - Ticks();
      IF delay > 0 THEN PuckClock.Sleep(delay) ELSE RemoveAction(a); a.Do END
    END
  END RunActions;

  (** Has a.Do called once, when Ticks has reached notBefore. An action that waits stays as it is. *)
  PROCEDURE DoLater* (a: Action; notBefore: LONGINT);
  BEGIN
    ASSERT(a # NIL, 20); MakeRoom;
    IF a.place = 0 THEN
      IF notBefore = immediately THEN a.due := immediately ELSE a.due := MAX(notBefore, Ticks()) END;
      INC(arrivals); a.arrival := arrivals; INC(waiting); Settle(a, waiting); PuckRuntime.WhenIdle(RunActions)
    END
  END DoLater;

  (** The number of actions that wait. *)
  PROCEDURE [computed] actionsInTheQueue* (): INTEGER;
  BEGIN RETURN waiting
  END actionsInTheQueue;

  (** Runs the actions that are due, but not those that they add. *)
  PROCEDURE (h: ActionHook) Step*, NEW, ABSTRACT;
  (** The same for the insistent actions alone. *)
  PROCEDURE (h: ActionHook) StepInsistent*, NEW, ABSTRACT;
  (** Runs the actions for immediately, until there are none. *)
  PROCEDURE (h: ActionHook) Loop*, NEW, ABSTRACT;

  PROCEDURE RunDue (onlyInsistent: BOOLEAN);
    VAR a, first: Action; time, last: LONGINT; i: INTEGER;
  BEGIN
    time := Ticks(); last := arrivals;
    REPEAT
      first := NIL;
      FOR i := 1 TO waiting DO
        a := queue[i];
        IF (a.due <= time) & (a.arrival <= last) & (~onlyInsistent OR (a IS InsistentAction))
            & ((first = NIL) OR Precedes(a, first))
        THEN first := a
        END
      END;
      IF first # NIL THEN RemoveAction(first); first.Do END
    UNTIL first = NIL
  END RunDue;

  PROCEDURE (h: Scheduler) Step;
  BEGIN RunDue(FALSE)
  END Step;

  PROCEDURE (h: Scheduler) StepInsistent;
  BEGIN RunDue(TRUE)
  END StepInsistent;

  PROCEDURE (h: Scheduler) Loop;
    VAR a: Action;
  BEGIN
    WHILE (waiting > 0) & (queue[1].due = immediately) DO a := queue[1]; RemoveAction(a); a.Do END
  END Loop;

  (** The hook that runs this module's actions. *)
  PROCEDURE [computed] actionHook* (): ActionHook;
  BEGIN
    IF scheduler = NIL THEN NEW(scheduler) END;
    RETURN scheduler
  END actionHook;

  (** What Try calls. *)
  PROCEDURE (VAR a: SafeAction) Do*, NEW, ABSTRACT;
  (** What TryRec calls. *)
  PROCEDURE (VAR a: SafeRecAction) DoRec* (VAR rec: ANYREC), NEW, ABSTRACT;

  (** Calls DoRec with the record that TryRec has been given. *)
  PROCEDURE (VAR a: SafeRecAction) Do*;
  BEGIN ASSERT(a.record # 0, 20); a.DoRec(SYSTEM.THISRECORD(a.record, a.tag))
  END Do;

  PROCEDURE Complete (VAR a: SafeAction);
  BEGIN a.trapped := TRUE; a.Do; a.trapped := FALSE
  END Complete;

  PROCEDURE Handler (_a, _b, _c: INTEGER);
  BEGIN Complete(SYSTEM.THISRECORD(trying.action, trying.tag))
  END Handler;

  (** Calls a.Do, and returns even if that traps, as Kernel.Try does. *)
  PROCEDURE Try* (VAR a: SafeAction);
  BEGIN trying.action := SYSTEM.ADR(a); trying.tag := SYSTEM.TYP(a); Kernel.Try(Handler, 0, 0, 0)
  END Try;

  (** The same for a.DoRec(rec). *)
  PROCEDURE TryRec* (VAR a: SafeRecAction; VAR rec: ANYREC);
  BEGIN a.record := SYSTEM.ADR(rec); a.tag := SYSTEM.TYP(rec); Try(a); a.record := 0
  END TryRec;

  (** Gives Module.Type for the dynamic type of rec. A record without a name has its pointer type's. *)
  PROCEDURE GetTypeName* (IN rec: ANYREC; OUT type: ARRAY OF CHAR);
  BEGIN PuckStrings.Decode(PuckTypes.Name(PuckTypes.Of(rec)), type)
  END GetTypeName;

  (** Tells whether two records have the same dynamic type. *)
  PROCEDURE SameType* (IN ra, rb: ANYREC): BOOLEAN;
  BEGIN RETURN PuckTypes.Of(ra) = PuckTypes.Of(rb)
  END SameType;

  (** Tells whether the dynamic type of ra is that of rb, or an extension of it. *)
  PROCEDURE IsExtensionOf* (IN ra, rb: ANYREC): BOOLEAN;
  BEGIN RETURN PuckTypes.Extends(PuckTypes.Of(ra), PuckTypes.Of(rb))
  END IsExtensionOf;

  (** The number of base types that the dynamic type of rec has. *)
  PROCEDURE TypeLevel* (IN rec: ANYREC): INTEGER;
  BEGIN RETURN PuckTypes.Level(PuckTypes.Of(rec))
  END TypeLevel;

  (** The address of rec. *)
  PROCEDURE AdrOf* (IN rec: ANYREC): SYSTEM.ADDRESS;
  BEGIN RETURN SYSTEM.ADR(rec)
  END AdrOf;

  PROCEDURE Named (IN type: ARRAY OF CHAR): PuckModules.Descriptor;
  BEGIN ASSERT(type # "", 20); RETURN PuckShapes.QualifiedRecord(PuckStrings.Encoded(type))
  END Named;

  (** Tells whether rec is of the type that is written Module.Type, or of an extension of it. Like
      the next two, it loads the module if need be. *)
  PROCEDURE Is* (IN rec: ANYREC; IN type: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckTypes.Extends(PuckTypes.Of(rec), Named(type))
  END Is;

  (** Tells whether both types exist, and type is base or an extension of it. *)
  PROCEDURE Extends* (IN type, base: ARRAY OF CHAR): BOOLEAN;
  BEGIN RETURN PuckTypes.Extends(Named(type), Named(base))
  END Extends;

  (** The number of base types that a type has; -1 if there is no such type. *)
  PROCEDURE Level* (IN type: ARRAY OF CHAR): INTEGER;
    VAR t: PuckModules.Descriptor;
  BEGIN
    t := Named(type);
    IF t = NIL THEN RETURN -1 ELSE RETURN PuckTypes.Level(t) END
  END Level;

END Services.
