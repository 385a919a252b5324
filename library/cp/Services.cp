MODULE Services;
  (** Types, the collector, a clock, and actions. Actions run when the module bodies and the command are
      done, and the program goes on until none is left. *)
  IMPORT SYSTEM, PuckClock, PuckModules, PuckRuntime, PuckShapes, PuckStrings, PuckTypes;

  CONST
    (** Times for DoLater. Actions for immediately come before all others. *)
    now* = 0; immediately* = -1;
    (** The ticks in a second. *)
    resolution* = 1000;

  TYPE
    (** Something to do later. *)
    Action* = POINTER TO ABSTRACT RECORD
      due: LONGINT;
      waiting: BOOLEAN;
      next: Action
    END;

  VAR queue: Action; (* by the time due, and then by age *)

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

  (** Takes a out of the queue, if it is there. *)
  PROCEDURE RemoveAction* (a: Action);
    VAR before: Action;
  BEGIN
    IF (a # NIL) & a.waiting THEN
      IF a = queue THEN queue := a.next
      ELSE
        before := queue;
        WHILE before.next # a DO before := before.next END;
        before.next := a.next
      END;
      a.waiting := FALSE; a.next := NIL
    END
  END RemoveAction;

  PROCEDURE RunActions;
    VAR a: Action; delay: LONGINT;
  BEGIN
    WHILE queue # NIL DO
      a := queue; delay := a.due - Ticks();
      IF delay > 0 THEN PuckClock.Sleep(delay) ELSE RemoveAction(a); a.Do END
    END
  END RunActions;

  (** Has a.Do called once, when Ticks has reached notBefore. An action that waits stays as it is. *)
  PROCEDURE DoLater* (a: Action; notBefore: LONGINT);
    VAR before: Action;
  BEGIN
    ASSERT(a # NIL, 20);
    IF ~a.waiting THEN
      IF notBefore = immediately THEN a.due := immediately ELSE a.due := MAX(notBefore, Ticks()) END;
      IF (queue = NIL) OR (queue.due > a.due) THEN a.next := queue; queue := a
      ELSE
        before := queue;
        WHILE (before.next # NIL) & (before.next.due <= a.due) DO before := before.next END;
        a.next := before.next; before.next := a
      END;
      a.waiting := TRUE; PuckRuntime.WhenIdle(RunActions)
    END
  END DoLater;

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
