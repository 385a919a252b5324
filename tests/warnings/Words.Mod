MODULE Words; (* What is right only for a LONGINT of 32 bits gets a warning. *)
  IMPORT SYSTEM;
  VAR word: LONGINT; bits: SET; x: REAL; i: INTEGER;
BEGIN
  word := 080000001H; (*WARNING: negative only in 32 bits*)
  word := SYSTEM.ROT(word, 1); (*WARNING: needs --sizes classic*)
  word := SYSTEM.LSH(word, -8); (*WARNING: to the right*)
  bits := SYSTEM.VAL(SET, word); (*WARNING: of a SET or a REAL*)
  word := SYSTEM.VAL(LONGINT, x); (*WARNING: of a SET or a REAL*)
  word := SYSTEM.LSH(word, 8) + 7FFFFFFFH; i := SYSTEM.ROT(SYSTEM.VAL(INTEGER, bits), 1)
END Words.
