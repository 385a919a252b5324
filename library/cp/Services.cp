MODULE Services;
  (** The collector, a clock, and actions. Actions run when the module bodies and the command are
      done, and the program goes on until none is left. *)
  IMPORT PuckClock, PuckRuntime;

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

END Services.
