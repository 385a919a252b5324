MODULE BlackBoxSystem;
  IMPORT SYSTEM, COM, Out, Log := Out;

  TYPE
    Base = EXTENSIBLE RECORD a: INTEGER END;
    Derived = RECORD (Base) b: INTEGER END;
    Box = POINTER TO RECORD value: INTEGER END;
    Header = EXTENSIBLE RECORD [untagged] size: INTEGER END;
    Packet = RECORD (Header) load: INTEGER END;
    PacketView = POINTER TO Packet;
    Slot = RECORD [union] box: Box; bits: LONGINT END;

  VAR
    d: Derived; row: ARRAY 4 OF INTEGER; p, q: Box; base: POINTER [untagged] TO Base; any: SYSTEM.PTR; header: Packet;
    view: POINTER TO Header; items: POINTER TO ARRAY [untagged] OF INTEGER;
    slots: POINTER TO ARRAY OF Slot; i: INTEGER; status: COM.RESULT;

  PROCEDURE [code] Halt 0F4H;

  PROCEDURE [noframe] NoReturn (): INTEGER;
  END NoReturn;

  PROCEDURE Last (IN a: ARRAY OF INTEGER): INTEGER;
  BEGIN RETURN a[LEN(a) - 1]
  END Last;

  PROCEDURE IsDerived (VAR b: Base): BOOLEAN;
  BEGIN RETURN b IS Derived
  END IsDerived;

  PROCEDURE IsAbsent (VAR [nil] h: Header): BOOLEAN;
  BEGIN RETURN SYSTEM.ADR(h) = 0
  END IsAbsent;

BEGIN
  row[1] := 11; row[2] := 22;
  ASSERT(Last(SYSTEM.THISARRAY(SYSTEM.ADR(row[1]), 2)) = 22);
  ASSERT(SYSTEM.TYP(d) = SYSTEM.ADR(Derived));
  ASSERT(IsDerived(SYSTEM.THISRECORD(SYSTEM.ADR(d), SYSTEM.TYP(d))));
  ASSERT(~IsDerived(SYSTEM.THISRECORD(SYSTEM.ADR(d), SYSTEM.ADR(Base))));

  NEW(p); NEW(q); p.value := 7;
  SYSTEM.MOVE(p, q, SIZE(INTEGER)); ASSERT(q.value = 7);
  SYSTEM.PUT(p, 8); SYSTEM.GET(p, status); ASSERT((status = 8) & (p.value = 8));
  NEW(base); ASSERT(~IsDerived(base^));
  any := p; q := any; ASSERT(q = p);

  ASSERT(IsAbsent(NIL) & IsAbsent(view) & ~IsAbsent(header));
  view := SYSTEM.ADR(header); view.size := 5; ASSERT(header.size = 5);
  view(PacketView).load := 6; ASSERT(header.load = 6);
  items := row; items[3] := 33; ASSERT(row[3] = 33);

  (* A pointer in a union keeps its object alive. *)
  NEW(slots, 1000);
  FOR i := 0 TO 999 DO NEW(slots[i].box); slots[i].box.value := i END;
  FOR i := 1 TO 3000000 DO NEW(p); p.value := -1 END;
  FOR i := 0 TO 999 DO ASSERT(slots[i].box.value = i) END;
  Out.String("done"); Log.Ln
END BlackBoxSystem.
