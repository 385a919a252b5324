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
      due, arrival: LONGINT;
      place: INTEGER (* in the queue; 0 unless it waits *)
    END;

  VAR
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

  PROCEDURE RunActions;
    VAR a: Action; delay: LONGINT;
  BEGIN
    WHILE waiting > 0 DO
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
