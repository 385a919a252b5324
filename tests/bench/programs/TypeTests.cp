MODULE TypeTests;
  (* Type tests: sorts a queue of events by their place in a hierarchy. *)
  IMPORT Out, Random;

  TYPE
    Event = POINTER TO EXTENSIBLE RECORD END;
    Input = POINTER TO EXTENSIBLE RECORD (Event) device: INTEGER END;
    Key = POINTER TO RECORD (Input) code: INTEGER END;
    Motion = POINTER TO EXTENSIBLE RECORD (Input) x: INTEGER END;
    Drag = POINTER TO RECORD (Motion) button: INTEGER END;
    Tick = POINTER TO RECORD (Event) time: INTEGER END;

  VAR events: ARRAY 1000 OF Event;

  PROCEDURE NewEvent (n: INTEGER): Event;
    VAR k: Key; m: Motion; d: Drag; t: Tick;
  BEGIN
    CASE Random.Below(4) OF
    | 0: NEW(k); k.device := 1; k.code := n; RETURN k
    | 1: NEW(m); m.device := 2; m.x := n; RETURN m
    | 2: NEW(d); d.device := 3; d.x := n; d.button := 2; RETURN d
    | 3: NEW(t); t.time := n; RETURN t
    END
  END NewEvent;

  PROCEDURE Weight (e: Event; round: INTEGER): INTEGER;
    VAR w: INTEGER;
  BEGIN
    WITH e: Key DO w := e.code + round
    | e: Motion DO
      w := e.x;
      IF e IS Drag THEN w := w * e(Drag).button END
    | e: Tick DO w := round - e.time
    END;
    IF e IS Input THEN INC(w, e(Input).device) END;
    RETURN w
  END Weight;

  PROCEDURE Run;
    VAR round, i: INTEGER; total: LONGINT;
  BEGIN
    FOR i := 0 TO LEN(events) - 1 DO events[i] := NewEvent(i) END;
    total := 0;
    FOR round := 1 TO 900000 DO
      FOR i := 0 TO LEN(events) - 1 DO INC(total, Weight(events[i], round)) END
    END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END TypeTests.
