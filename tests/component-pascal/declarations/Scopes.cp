MODULE Scopes;
  (* Chapters 4, 5 and 7. *)
  IMPORT Out;

  CONST n = 10;
  VAR early: Late;
  TYPE
    Alias = Late;
    Extension = RECORD (Base) row: Row END;
    Reader = PROCEDURE (IN from: Late): Link;
  CONST width = n DIV 3;
  TYPE
    Row = ARRAY width OF Late;
    Link = POINTER TO Alias;
    Late = RECORD n: INTEGER; next: Link; read: Reader END;
    Base = EXTENSIBLE RECORD Base: INTEGER END;
    Nest = POINTER TO ARRAY OF Nest;
    State = PROCEDURE (): State;
  CONST
    large = MAX(INTEGER) + 1; small = large - 2; third = 1 / 3; none = NIL;
    text = "con" + "cat" + 21X; letter = CAP(CHR(ORD("a") + 1)); odd = ODD(n) OR (3 IN {1..width});
    rows = LEN(Row) * LEN(text); bits = ORD({0, 4} / {4, 5}); whole = ENTIER(-2.5); most = MAX(n, 3);
    bytes = SIZE(LONGINT); shifted = ASH(1, 40); infinite = -1.0 / 0.0; sorted = "ab" < "b";
  VAR e: Extension; nest: Nest; state: State; i: INTEGER; x: REAL; set: SET; c: CHAR; yes: BOOLEAN;

  PROCEDURE Again (): State;
  BEGIN INC(i); RETURN Again
  END Again;

  PROCEDURE Hide;
    CONST before = n; n = n + 1; TRUE = 0;
    TYPE
      Outer = POINTER TO Late;  (* the name that is known already wins *)
      Late = RECORD other: CHAR END;
      INTEGER = BOOLEAN;
    VAR o: Outer; l: Late; ABS: INTEGER; Hide: CHAR;
  BEGIN
    ASSERT((before = 10) & (n = 11) & (TRUE = 0));
    NEW(o); o.n := 1; l.other := "x"; ABS := o.n = 1; Hide := l.other; ASSERT(ABS & (Hide = "x"))
  END Hide;

  PROCEDURE Cleared;
    VAR r: Extension; p: Link; f: Reader; k: LONGINT;
  BEGIN
    ASSERT((r.row[2].next = NIL) & (r.row[0].read = NIL) & (p = NIL) & (f = NIL) & (k = 0));
    NEW(p); r.row[2].next := p; k := -1
  END Cleared;

BEGIN
  ASSERT((i = 0) & (x = 0) & (set = {}) & (c = 0X) & ~yes & (nest = none) & (state = NIL));
  Cleared; Cleared; Hide;
  early.n := n; e.row[width - 1] := early; e.Base := e.row[2].n; ASSERT(e.Base = 10);
  NEW(nest, 2); nest[1] := nest; ASSERT(nest[1][1, 1] = nest);
  state := Again; state := state()()(); ASSERT(i = 3);
  i := small; ASSERT((i = 2147483646) & (large = 2147483648));
  ASSERT((text = "concat!") & (letter = "B") & odd & (rows = 21) & (bits = 33) & (whole = -3));
  ASSERT((most = 10) & (bytes = 8) & (shifted = 10000000000L) & (infinite = -INF) & sorted);
  ASSERT(third * 3 = 1);
  Out.String("passed"); Out.Ln
END Scopes.
