MODULE Parameters;
  (* Chapter 10 and section 10.1, with parameters that alias one another. *)
  IMPORT Out;

  TYPE
    Row = ARRAY 3 OF INTEGER;
    Base = EXTENSIBLE RECORD n: INTEGER END;
    Ext = RECORD (Base) link: Link; row: Row END;
    Link = POINTER TO Ext; BaseLink = POINTER TO Base;

  VAR g, i: INTEGER; row: Row; grid: ARRAY 2 OF Row; e: Ext; link: Link; base: BaseLink;
    call: PROCEDURE (n: INTEGER): BOOLEAN;

  PROCEDURE^ IsOdd (n: INTEGER): BOOLEAN;

  PROCEDURE IsEven (n: INTEGER): BOOLEAN;
  BEGIN RETURN (n = 0) OR IsOdd(n - 1)
  END IsEven;

  PROCEDURE IsOdd (n: INTEGER): BOOLEAN;
  BEGIN RETURN (n # 0) & IsEven(n - 1)
  END IsOdd;

  PROCEDURE Scalars (VAR a, b: INTEGER; IN c: INTEGER; copy: INTEGER): INTEGER;
  BEGIN a := 1; b := 2; g := a + 10; RETURN a + b + c + copy
  END Scalars;

  PROCEDURE Parts (VAR n: INTEGER; VAR whole: Ext; IN open: ARRAY OF INTEGER; p: Link): INTEGER;
  BEGIN n := 1; INC(whole.row[1]); p.row[1] := p.row[1] * 10; INC(n); RETURN open[1]
  END Parts;

  PROCEDURE Reverse (from: ARRAY OF INTEGER; OUT to: ARRAY OF INTEGER);
    VAR i: INTEGER;
  BEGIN FOR i := 0 TO LEN(from) - 1 DO to[LEN(to) - 1 - i] := from[i] END
  END Reverse;

  PROCEDURE Copies (r: Ext; rows: ARRAY OF ARRAY OF INTEGER): INTEGER;
  BEGIN e.n := -1; grid[1, 2] := -1; r.row[0] := 99; rows[0, 0] := 99; RETURN r.n + rows[1, 2]
  END Copies;

  PROCEDURE Selected (VAR element: INTEGER);
  BEGIN i := 2; element := 42
  END Selected;

  PROCEDURE Outputs (copy: Link; OUT p: Link; OUT r: Ext; OUT f: PROCEDURE (n: INTEGER): BOOLEAN);
  BEGIN ASSERT((copy # NIL) & (p = NIL) & (r.link = NIL) & (f = NIL))
  END Outputs;

  PROCEDURE Create (OUT p: Link);
  BEGIN NEW(p); p.n := 8
  END Create;

  PROCEDURE Relay (VAR r: Base; depth: INTEGER): BOOLEAN;
  BEGIN IF depth = 0 THEN RETURN r IS Ext ELSE RETURN Relay(r, depth - 1) END
  END Relay;

  PROCEDURE Nested (depth: INTEGER; VAR r: Base; VAR a: ARRAY OF INTEGER): INTEGER;
    VAR own: INTEGER;

    PROCEDURE Middle (k: INTEGER);
      PROCEDURE Inner;
      BEGIN
        INC(own, k + r(Ext).n); a[LEN(a) - 1] := depth;
        IF k > 0 THEN Middle(k - 1) END
      END Inner;
    BEGIN Inner
    END Middle;

  BEGIN
    own := 0; Middle(depth);
    IF depth > 0 THEN RETURN 100 * Nested(depth - 1, r, a) + own ELSE RETURN own END
  END Nested;

  PROCEDURE Widen (l: LONGINT; x: REAL; c: CHAR; p: ANYPTR): SHORTREAL;
  BEGIN RETURN l + ENTIER(x) + ORD(c)
  END Widen;

BEGIN
  ASSERT(IsEven(10) & IsOdd(7));
  g := 100; ASSERT(Scalars(g, g, g, g) = 136);
  NEW(link); ASSERT(Parts(link.row[1], link, link.row, link) = 21);
  row[0] := 1; row[1] := 2; row[2] := 3; Reverse(row, row); ASSERT((row[0] = 3) & (row[2] = 1));
  e.n := 5; grid[1, 2] := 6; ASSERT((Copies(e, grid) = 11) & (e.row[0] = 0) & (grid[0, 0] = 0));
  i := 0; Selected(row[i]); ASSERT((row[0] = 42) & (row[2] = 1));
  e.link := link; call := IsOdd; Outputs(link, link, e, call); ASSERT(link = NIL);
  Create(base); ASSERT(base(Link).n = 8);
  ASSERT(Relay(e, 2) & Relay(base^, 2) & Relay(base, 2));
  NEW(base); ASSERT(~Relay(base, 2));
  e.n := 1; ASSERT((Nested(2, e, row) = 10306) & (row[2] = 0));
  i := -70; ASSERT(Widen(i, i, "A", link) = -75);
  Out.String("passed"); Out.Ln
END Parameters.
