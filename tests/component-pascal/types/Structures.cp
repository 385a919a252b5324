MODULE Structures;
  (* Chapter 6, and the relations between types in appendix A. *)
  IMPORT Out;

  TYPE
    Row = ARRAY 3 OF INTEGER; Same = Row;
    Node = EXTENSIBLE RECORD key: INTEGER END;
    Link = POINTER TO Node;
    Leaf = POINTER TO RECORD (Link) row: Row; next: Link; call: PROCEDURE END;
    Any = POINTER TO RECORD (ANYREC) END;
    Holder = RECORD node: Node; rows: ARRAY 2 OF Row END;
    Sealed = LIMITED RECORD a: INTEGER END;
    Inside = LIMITED RECORD (Sealed) b: INTEGER END;

  VAR
    row: Row; same: Same; u, v: ARRAY 2, 3 OF CHAR; h, k: Holder; inside: Inside;
    link: Link; other: POINTER TO Node; leaf: Leaf; any: ANYPTR; empty, empty2: Any;
    fixed: POINTER TO Row; holder: POINTER TO Holder;
    cube: POINTER TO ARRAY OF ARRAY OF ARRAY OF SHORTINT; rows: POINTER TO ARRAY OF Row;
    text: POINTER TO ARRAY OF CHAR; text2: POINTER TO ARRAY OF CHAR;
    f: PROCEDURE (a: INTEGER; VAR b: ARRAY OF CHAR): Link;
    g: PROCEDURE (x: INTEGER; VAR y: ARRAY OF CHAR): POINTER TO Node;

  PROCEDURE Make (key: INTEGER; VAR name: ARRAY OF CHAR): Link;
    VAR l: Leaf;
  BEGIN NEW(l); l.key := key + LEN(name); RETURN l
  END Make;

  PROCEDURE Key (IN r: ANYREC): INTEGER;
  BEGIN
    WITH r: Node DO RETURN r.key | r: Inside DO RETURN r.a + r.b ELSE RETURN -1 END
  END Key;

  PROCEDURE Sum (IN plane: ARRAY OF ARRAY OF SHORTINT): INTEGER;
    VAR i, j, sum: INTEGER;
  BEGIN
    sum := 0;
    FOR i := 0 TO LEN(plane) - 1 DO FOR j := 0 TO LEN(plane[i]) - 1 DO INC(sum, plane[i][j]) END END;
    RETURN sum
  END Sum;

BEGIN
  ASSERT((MIN(BYTE) = -128) & (MAX(BYTE) = 127) & (MIN(SHORTINT) = -32768) & (MAX(SHORTINT) = 32767));
  ASSERT((MIN(INTEGER) = -2147483648) & (MAX(INTEGER) = 2147483647));
  ASSERT((MIN(LONGINT) = -9223372036854775807 - 1) & (MIN(SET) = 0) & (MAX(SET) = 31));
  ASSERT((MIN(CHAR) = 0X) & (MAX(CHAR) = 0FFFFX) & (MAX(SHORTCHAR) = 0FFX));
  ASSERT((MAX(SHORTREAL) > 3.4E38) & (MAX(SHORTREAL) < 3.5E38) & (MIN(SHORTREAL) = -MAX(SHORTREAL)));
  ASSERT((MAX(REAL) > 1.79E308) & (MAX(REAL) < INF) & (MIN(REAL) = -MAX(REAL)));

  row[1] := 5; same := row; row[1] := 6; ASSERT(same[1] = 5);
  u[1, 2] := "x"; v := u; v[0] := u[1]; ASSERT((v[1][2] = "x") & (v[0, 2] = "x") & (LEN(v, 1) = 3));
  h.node.key := 7; h.rows[1] := row; k := h; h.rows[1, 1] := 0; ASSERT((k.node.key = 7) & (k.rows[1, 1] = 6));

  NEW(leaf); ASSERT((leaf.key = 0) & (leaf.row[2] = 0) & (leaf.next = NIL) & (leaf.call = NIL));
  leaf^.key := 3; link := leaf; other := link; any := other;
  ASSERT((any = leaf) & (link = leaf) & (any IS Link) & (any(Leaf).key = 3));
  NEW(empty); NEW(empty2); ASSERT(empty # empty2);
  inside.a := 1; inside.b := 2;
  ASSERT((Key(any) = 3) & (Key(any^) = 3) & (Key(k.node) = 7) & (Key(inside) = 3) & (Key(k) = -1));

  NEW(fixed); fixed[2] := 9; row := fixed; fixed^ := same; ASSERT((row[2] = 9) & (fixed^[1] = 5));
  NEW(holder); holder^ := k; h := holder; ASSERT(h.rows[1, 1] = 6);
  NEW(cube, 2, 3, 4); cube[1, 2, 3] := 5; cube[1][0][0] := 6; cube[0, 2][3] := 7;
  ASSERT((LEN(cube) = 2) & (LEN(cube, 1) = 3) & (LEN(cube^, 2) = 4) & (LEN(cube[1], 1) = 4));
  ASSERT((Sum(cube[0]) = 7) & (Sum(cube[1]) = 11));
  NEW(cube, 2, 0, 4); ASSERT(Sum(cube[1]) = 0);
  NEW(rows, 2); rows[1] := row; ASSERT((rows[1, 2] = 9) & (rows[0, 2] = 0) & (LEN(rows, 1) = 3));
  NEW(text, 0); text2 := text; ASSERT((LEN(text2) = 0) & (text = text2));

  f := Make; g := f; ASSERT((f = g) & (g # NIL) & (g(4, u[0]).key = 7) & (f(0, u[0]) IS Leaf));
  Out.String("passed"); Out.Ln
END Structures.
