MODULE Bank;
  (* Containers of a base type, with a guard on every read: simulates customers who pick the shortest of several queues. *)
  IMPORT In, Out, Random, Containers, Agendas;

  CONST branches = 20; counters = 12;

  TYPE
    Counter = POINTER TO RECORD (Containers.ObjectDesc) waiting, free: INTEGER END;
    Arrival = POINTER TO RECORD (Agendas.EventDesc) branch: Containers.Vector END;
    Departure = POINTER TO RECORD (Agendas.EventDesc) counter: Counter; arrived: INTEGER END;

  VAR agenda: Agendas.Agenda;

  PROCEDURE Shortest (branch: Containers.Vector): Counter;
    VAR best: Counter; o: Containers.Object; i: INTEGER;
  BEGIN
    o := branch.Get(0); best := o(Counter);
    FOR i := 1 TO branch.Size() - 1 DO
      o := branch.Get(i);
      IF o(Counter).waiting < best.waiting THEN best := o(Counter) END
    END;
    RETURN best
  END Shortest;

  PROCEDURE Expect (branch: Containers.Vector; now: INTEGER);
    VAR a: Arrival;
  BEGIN NEW(a); a.branch := branch; agenda.Schedule(a, now + 1 + Random.Below(19))
  END Expect;

  PROCEDURE Serve (c: Counter; now: INTEGER);
    VAR d: Departure;
  BEGIN
    IF c.free < now THEN c.free := now END;
    INC(c.free, 1 + Random.Below(225)); INC(c.waiting);
    NEW(d); d.counter := c; d.arrived := now; agenda.Schedule(d, c.free)
  END Serve;

  PROCEDURE Run;
    VAR branch: Containers.Vector; c: Counter; e: Agendas.Event; events, i, j: INTEGER; spent: LONGINT;
  BEGIN
    In.Open; In.Int(events); agenda := Agendas.New(); spent := 0;
    FOR i := 1 TO branches DO
      branch := Containers.NewVector();
      FOR j := 1 TO counters DO NEW(c); c.waiting := 0; c.free := 0; branch.Add(c) END;
      Expect(branch, 0)
    END;
    FOR i := 1 TO events DO
      e := agenda.Next();
      IF e IS Arrival THEN Serve(Shortest(e(Arrival).branch), e.time); Expect(e(Arrival).branch, e.time)
      ELSIF e IS Departure THEN DEC(e(Departure).counter.waiting); INC(spent, e.time - e(Departure).arrived)
      END
    END;
    Out.Int(spent, 0); Out.Ln
  END Run;

BEGIN
  Run
END Bank.
