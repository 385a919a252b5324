MODULE Agendas;
  (** Events in the order of their times, as a binary heap in a vector. *)
  IMPORT Containers;

  TYPE
    Event* = POINTER TO EventDesc;
    EventDesc* = RECORD (Containers.ObjectDesc) time-: INTEGER END;
    Agenda* = POINTER TO RECORD heap: Containers.Vector END;

  (** An empty agenda. *)
  PROCEDURE New* (): Agenda;
    VAR a: Agenda;
  BEGIN NEW(a); a.heap := Containers.NewVector(); RETURN a
  END New;

  PROCEDURE (a: Agenda) At (i: INTEGER): Event;
    VAR o: Containers.Object;
  BEGIN o := a.heap.Get(i); RETURN o(Event)
  END At;

  (** Enters e for that time. *)
  PROCEDURE (a: Agenda) Schedule* (e: Event; time: INTEGER);
    VAR i: INTEGER; parent: Event;
  BEGIN
    e.time := time; i := a.heap.Size(); a.heap.Add(e);
    LOOP
      IF i = 0 THEN EXIT END;
      parent := a.At((i - 1) DIV 2);
      IF parent.time <= time THEN EXIT END;
      a.heap.Set(i, parent); i := (i - 1) DIV 2
    END;
    a.heap.Set(i, e)
  END Schedule;

  (** Removes the earliest event, and returns it. One must remain. *)
  PROCEDURE (a: Agenda) Next* (): Event;
    VAR first, child, other: Event; last: Containers.Object; i, at: INTEGER;
  BEGIN
    first := a.At(0); last := a.heap.Pop(); i := 0;
    LOOP
      at := 2 * i + 1;
      IF at >= a.heap.Size() THEN EXIT END;
      child := a.At(at);
      IF at + 1 < a.heap.Size() THEN
        other := a.At(at + 1);
        IF other.time < child.time THEN child := other; INC(at) END
      END;
      IF child.time >= last(Event).time THEN EXIT END;
      a.heap.Set(i, child); i := at
    END;
    a.heap.Set(i, last);
    RETURN first
  END Next;

END Agendas.
