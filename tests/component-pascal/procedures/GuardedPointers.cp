MODULE GuardedPointers;
  (* Guarded pointers as arguments for variable parameters. *)
  TYPE
    Base = POINTER TO EXTENSIBLE RECORD key: INTEGER END;
    Wide = POINTER TO RECORD (Base) END;
    Other = POINTER TO RECORD key: INTEGER END;

  VAR shared, base: Base; wide: Wide; any: ANYPTR; other: Other;

  PROCEDURE Renew (VAR w: Wide);
  BEGIN
    NEW(w); ASSERT(shared = w);
    shared := NIL; ASSERT(w = NIL);
    shared := wide; ASSERT(w = wide)
  END Renew;

  PROCEDURE Disturb (VAR b: Base);
  BEGIN any := other; b.key := 7
  END Disturb;

  PROCEDURE Look (IN b: Base);
  BEGIN any := other; ASSERT(b.key = 7)
  END Look;

  PROCEDURE Replace (VAR b: Base);
  BEGIN NEW(b); b.key := 9
  END Replace;

  PROCEDURE Clear (OUT b: Base);
  END Clear;

BEGIN
  NEW(wide); NEW(base); NEW(other);
  shared := wide; Renew(shared(Wide));
  any := base; Disturb(any(Base)); ASSERT((any = other) & (other.key = 0) & (base.key = 7));
  any := base; WITH any: Base DO Look(any) END;
  any := base; WITH any: Base DO Replace(any); ASSERT((any.key = 9) & (base.key = 7)) END;
  Clear(any(Base)); ASSERT(any = NIL)
END GuardedPointers.
