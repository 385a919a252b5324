MODULE ComponentPascal;
  IMPORT SYSTEM, Out;

  TYPE Cell = POINTER TO RECORD value: INTEGER END;
  VAR
    text: ARRAY 4 OF CHAR; words: ARRAY 2 OF INTEGER; at: SYSTEM.ADDRESS; short: SHORTINT; byte: BYTE;
    x: SHORTREAL; cell: Cell; any: SYSTEM.PTR;

  PROCEDURE Size (VAR bytes: ARRAY OF SYSTEM.BYTE): INTEGER;
  BEGIN RETURN LEN(bytes)
  END Size;

BEGIN
  text := "abc"; at := SYSTEM.ADR(text); ASSERT(Size(text) = 8);
  SYSTEM.GET(at + 2, short); ASSERT(short = 98); SYSTEM.PUT(at + 4, short); ASSERT(text = "abb");
  ASSERT(SYSTEM.BIT(at, 0) & ~SYSTEM.BIT(at, 16));
  SYSTEM.MOVE(at, SYSTEM.ADR(words), 4); ASSERT(words[0] = 620061H);
  SYSTEM.COPY(SYSTEM.ADR(words[0]), SYSTEM.ADR(words[1]), 1); ASSERT(words[1] = 620061H);
  byte := -128; ASSERT((SYSTEM.LSH(byte, -7) = 1) & (SYSTEM.ROT(words[0], 16) = 610062H));
  x := 2; ASSERT(SYSTEM.VAL(INTEGER, x) = 40000000H); ASSERT(SYSTEM.SIZE(SYSTEM.INT64) = SIZE(LONGINT));
  SYSTEM.NEW(cell, 64); any := cell; ASSERT(any(Cell).value = 0);
  Out.String("passed"); Out.Ln
END ComponentPascal.
