(* Appendix C *)
MODULE Oberon2;
  IMPORT S := SYSTEM, Out;

  TYPE Cell = POINTER TO CellDesc; CellDesc = RECORD a, b: INTEGER END; Action = PROCEDURE;
  VAR calls: INTEGER;

  PROCEDURE Count;
  BEGIN INC(calls)
  END Count;

  PROCEDURE Memory;
    VAR words: ARRAY 4 OF INTEGER; i: INTEGER; s: SHORTINT; x: REAL; at: S.ADDRESS; long: LONGINT;
      cell, same: Cell; action: Action; text: ARRAY 8 OF CHAR;
  BEGIN
    at := S.ADR(words); long := S.ADR(words[1]); ASSERT(long - at = 4);
    i := -1; S.PUT(at + 4, i); ASSERT(words[1] = -1);
    S.PUT(at + 4, 0); ASSERT(words[1] = -65536); (* a constant has its minimal type *)
    S.GET(at + 6, s); ASSERT(s = -1);
    words[2] := 3F800000H; S.GET(at + 8, x); ASSERT(x = 1);
    ASSERT(S.BIT(at + 8, 23) & ~S.BIT(at + 8, 22) & S.BIT(at, 87));
    NEW(cell); S.GET(S.ADR(cell), same); ASSERT(same = cell);
    S.PUT(S.ADR(action), Count); action; ASSERT(calls = 1);
    text := "abcdef"; S.MOVE(S.ADR(text), S.ADR(text[1]), 3); ASSERT(text = "aabcef");
    S.MOVE(S.ADR(text[2]), S.ADR(text), 5); ASSERT(text = "bcef");
    S.MOVE(at, S.ADR(text), 0); S.MOVE(at, S.ADR(text), i); ASSERT(text = "bcef")
  END Memory;

  PROCEDURE Bits;
    VAR i, n: INTEGER; s: SHORTINT; ch: CHAR; x: REAL; set: SET; small: S.INT8; byte: S.UINT8;
  BEGIN
    i := -1; n := -28; ASSERT((S.LSH(i, n) = 15) & (S.LSH(i, 4) = -16) & (S.LSH(i, 32) = 0));
    s := -1; ASSERT(S.LSH(s, -1) = MAX(SHORTINT));
    s := 3; ASSERT((S.ROT(s, -1) = -32767) & (S.ROT(s, 17) = 6));
    ch := 81X; ASSERT((S.LSH(ch, 1) = 2X) & (S.ROT(ch, 1) = 3X)); ASSERT(S.LSH(1, 20) = 100000H);
    x := -2; ASSERT(S.VAL(SET, x) = {30, 31}); set := {0, 6}; ASSERT(S.VAL(CHAR, set) = "A");
    ASSERT((S.VAL(LONGINT, i) = -1) & (S.VAL(INTEGER, ch) = 129));
    INCL(S.VAL(SET, n), 0); ASSERT(n = -27);
    small := -128; byte := 255; ASSERT((small + byte = 127) & (SIZE(S.INT8) = 1) & (MAX(S.INT16) = 32767))
  END Bits;

  PROCEDURE Erase (VAR bytes: ARRAY OF S.BYTE): INTEGER;
    VAR i: INTEGER;
  BEGIN FOR i := 0 TO LEN(bytes) - 1 DO bytes[i] := 0X END; RETURN LEN(bytes)
  END Erase;

  PROCEDURE Drop (VAR any: S.PTR);
  BEGIN any := NIL
  END Drop;

  PROCEDURE Types;
    VAR cell: Cell; any: S.PTR; y: LONGREAL; grid: POINTER TO ARRAY OF ARRAY OF INTEGER;
      block: POINTER TO ARRAY 1000 OF CHAR;
  BEGIN
    NEW(cell); cell.b := 5; y := 1; NEW(grid, 2, 3); grid[1, 2] := 1;
    ASSERT((Erase(cell^) = 8) & (Erase(y) = 8) & (Erase(grid^) = 24));
    ASSERT((cell.b = 0) & (y = 0) & (grid[1, 2] = 0));
    any := cell; ASSERT((any IS Cell) & (S.VAL(Cell, any) = cell) & (S.VAL(S.ADDRESS, cell) = S.ADR(cell^)));
    Drop(cell); ASSERT(cell = NIL);
    S.NEW(block, 10); block[9] := "x"; ASSERT((block[0] = 0X) & (block[9] = "x"))
  END Types;

BEGIN Memory; Bits; Types; Out.String("passed"); Out.Ln
END Oberon2.
