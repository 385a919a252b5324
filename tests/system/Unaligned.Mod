MODULE Unaligned;
  IMPORT SYSTEM, Out;
  VAR words: ARRAY 2 OF INTEGER; i: INTEGER;
BEGIN
  i := -1; SYSTEM.PUT(SYSTEM.ADR(words) + 1, i);
  SYSTEM.GET(SYSTEM.ADR(words) + 2, i);
  Out.Int(words[0], 0); Out.Int(words[1], 4); Out.Int(i, 9); Out.Ln
END Unaligned.
