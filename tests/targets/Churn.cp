MODULE Churn;
  (* Keeps 16 KB of blocks of mixed sizes alive while it allocates 100 MB, and checks each block. *)
  IMPORT Out;

  CONST live = 16 * 1024; total = 100 * 1024 * 1024; slots = 64;

  TYPE
    Block = POINTER TO RECORD words: POINTER TO ARRAY OF INTEGER END;

  VAR blocks: ARRAY slots OF Block; seed, allocated, held, least, i: INTEGER;

  PROCEDURE Random (n: INTEGER): INTEGER;
  BEGIN seed := seed * 1103515245 + 12345; RETURN ASH(seed, -16) MOD n
  END Random;

  PROCEDURE Replace (slot: INTEGER);
    VAR block: Block; n: INTEGER;
  BEGIN
    block := blocks[slot];
    IF block # NIL THEN
      n := LEN(block.words); ASSERT((block.words[0] = slot) & (block.words[n - 1] = -n)); DEC(held, 4 * n)
    END;
    n := MAX(2 + Random(120), MIN((live - held) DIV 4 + 1, 400));
    NEW(block); NEW(block.words, n);
    ASSERT((block.words[0] = 0) & (block.words[n - 1] = 0));
    block.words[0] := slot; block.words[n - 1] := -n;
    blocks[slot] := block; INC(held, 4 * n); INC(allocated, 4 * n)
  END Replace;

BEGIN
  FOR i := 0 TO slots - 1 DO Replace(i) END;
  least := held;
  WHILE allocated < total DO Replace(Random(slots)); least := MIN(least, held) END;
  Out.Int(allocated DIV (1024 * 1024), 0); Out.String(" MB allocated, at least ");
  Out.Int(least DIV 1024, 0); Out.String(" KB live"); Out.Ln
END Churn.
