MODULE Control;
  (* Sections 9.3 to 9.11. *)
  IMPORT Out;

  TYPE
    Base = POINTER TO EXTENSIBLE RECORD END;
    Middle = POINTER TO EXTENSIBLE RECORD (Base) m: INTEGER END;
    Leaf = POINTER TO RECORD (Middle) l: INTEGER END;

  VAR i, j, n: INTEGER; b: BYTE; l: LONGINT; base: Base; middle: Middle; leaf: Leaf;

  PROCEDURE Class (n: LONGINT): INTEGER;
  BEGIN
    CASE n OF
    | MIN(LONGINT)..-1000: RETURN 1
    | | -1, 1, 3..5: RETURN 2
    | 2 * 3:
    | 100000000L, MAX(LONGINT): RETURN 3
    | ELSE RETURN 4
    END;
    RETURN 5
  END Class;

  PROCEDURE Letter (c: CHAR): INTEGER;
  BEGIN
    CASE c OF "a".."z", "é": RETURN 1 | 0X: RETURN 2 | 100X..0FFFFX: RETURN 3 ELSE RETURN 4 END
  END Letter;

  PROCEDURE Byte (b: BYTE; c: SHORTCHAR): INTEGER;
  BEGIN
    CASE b OF -128..-1: CASE c OF 80X..0FFX: RETURN 1 | 0X..7FX: RETURN 2 END | 0..127: RETURN 3 END
  END Byte;

  PROCEDURE Kind (p: Base): INTEGER;
  BEGIN
    WITH p: Middle DO
      WITH p: Leaf DO RETURN p.m + p.l ELSE RETURN p.m END
    | p: Leaf DO RETURN -2
    ELSE RETURN -1
    END
  END Kind;

  PROCEDURE Early;
  BEGIN
    LOOP FOR i := 1 TO 9 DO REPEAT IF i = 3 THEN RETURN END UNTIL TRUE END END
  END Early;

BEGIN
  ;; IF i = 0 THEN ; ELSE END; WHILE i < 0 DO END; REPEAT UNTIL TRUE; CASE i OF ELSE END; WITH ELSE END;
  IF i > 0 THEN n := 1 ELSIF i = 0 THEN n := 2 ELSIF i <= 0 THEN n := 3 ELSE n := 4 END; ASSERT(n = 2);

  ASSERT((Class(MIN(LONGINT)) = 1) & (Class(-1000) = 1) & (Class(-999) = 4) & (Class(-1) = 2));
  ASSERT((Class(2) = 4) & (Class(5) = 2) & (Class(6) = 5) & (Class(100000000L) = 3) & (Class(100000001L) = 4));
  ASSERT((Letter("z") = 1) & (Letter(0E9X) = 1) & (Letter(0X) = 2) & (Letter(0FFFFX) = 3) & (Letter("{") = 4));
  ASSERT((Byte(-128, 0FFX) = 1) & (Byte(-1, "a") = 2) & (Byte(127, 0X) = 3));

  n := 0; WHILE n < 5 DO INC(n, 2) END; ASSERT(n = 6);
  REPEAT INC(n) UNTIL n > 0; ASSERT(n = 7);

  n := 0; FOR i := 1 TO 10 BY 4 DO INC(n, i) END; ASSERT((n = 15) & (i = 13));
  n := 0; FOR i := 3 TO -3 BY -3 DO INC(n) END; ASSERT((n = 3) & (i = -6));
  FOR i := 5 TO 4 DO HALT(1) END; ASSERT(i = 5);
  FOR i := 4 TO 5 BY -1 DO HALT(1) END; ASSERT(i = 4);
  n := 3; j := 0; FOR i := 1 TO n DO INC(n); INC(j) END; ASSERT(j = 3);
  i := 3; j := 0; FOR i := 0 TO i DO INC(j) END; ASSERT(j = 4);
  j := 0; FOR i := 0 TO 9 DO INC(i, 2); INC(j) END; ASSERT((j = 4) & (i = 12));
  n := 0; FOR b := MIN(BYTE) TO MAX(BYTE) DO INC(n) END; ASSERT(n = 256);
  n := 0; FOR b := -100 TO MIN(BYTE) BY -20 DO INC(n) END; ASSERT(n = 2);
  n := 0; FOR i := MAX(INTEGER) - 4 TO MAX(INTEGER) BY 3 DO INC(n) END; ASSERT(n = 2);
  n := 0; FOR i := MIN(INTEGER) TO MIN(INTEGER) + 1 BY 5 DO INC(n) END; ASSERT(n = 1);
  n := 0; FOR l := 0 TO MAX(LONGINT) BY 2000000000000000L DO INC(n) END; ASSERT(n = 4);

  n := 0;
  LOOP
    LOOP WHILE TRUE DO CASE n OF 0..9: EXIT END END; HALT(1) END;
    INC(n); IF n = 3 THEN EXIT END
  END;
  ASSERT(n = 3);
  Early; ASSERT(i = 3);

  NEW(base); NEW(middle); NEW(leaf); middle.m := 1; leaf.m := 2; leaf.l := 3;
  ASSERT((Kind(base) = -1) & (Kind(middle) = 1) & (Kind(leaf) = 5) & (Kind(NIL) = -1));
  base := leaf;
  WITH base: Middle DO middle := base; NEW(base) END;
  ASSERT((middle = leaf) & (base IS Middle) & ~(base IS Leaf));
  base := NIL; ASSERT(~(base IS Middle));
  Out.String("passed"); Out.Ln;
  RETURN; HALT(1)
END Control.
