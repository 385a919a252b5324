(* Chapter 9 *)
MODULE Control;
  IMPORT Out;

  TYPE
    Item = RECORD key: INTEGER END; Pair = RECORD (Item) other: INTEGER END;
    Triple = RECORD (Pair) END;
    ItemPtr = POINTER TO Item; PairPtr = POINTER TO Pair;

  VAR calls: INTEGER;

  PROCEDURE Next (): INTEGER;
  BEGIN INC(calls); RETURN calls
  END Next;

  PROCEDURE Assignments;
    VAR pairs: ARRAY 3 OF Pair; item: Item; text: ARRAY 4 OF CHAR;
  BEGIN
    pairs[Next()].key := Next(); ASSERT(pairs[1].key = 2);
    pairs[1].other := 9; item := pairs[1]; pairs[2] := pairs[1];
    ASSERT((item.key = 2) & (pairs[2].other = 9));
    text := "xyz"; text := "a"; ASSERT((text[1] = 0X) & (text[2] = "z"));;
  END Assignments;

  PROCEDURE Class (n: LONGINT): CHAR;
  BEGIN
    CASE n OF
    | MIN(LONGINT) .. -2: RETURN "-"
    | -1, 1: RETURN "u"
    | | 2 * 3 .. 9, 5000000000: RETURN "m"
    | 0:
    ELSE RETURN "e"
    END;
    RETURN "0"
  END Class;

  PROCEDURE Selection;
    VAR ch: CHAR; n: INTEGER;
  BEGIN
    ASSERT((Class(MIN(LONGINT)) = "-") & (Class(-1) = "u") & (Class(0) = "0") & (Class(5) = "e"));
    ASSERT((Class(9) = "m") & (Class(5000000000) = "m") & (Class(705032704) = "e"));
    ch := 0E0X; CASE ch OF 0X .. 7FX: n := 1 | 80X .. 0FFX: n := 2 END; ASSERT(n = 2);
    CASE n OF ELSE n := 3 END;
    IF n = 1 THEN n := 10 ELSIF n = 3 THEN n := 30 ELSIF n = 30 THEN n := 0 ELSE END; ASSERT(n = 30)
  END Selection;

  PROCEDURE Counting;
    VAR i, sum: INTEGER; s: SHORTINT;
  BEGIN
    FOR i := 1 TO 10 BY 4 DO INC(sum, i) END; ASSERT((sum = 15) & (i = 13));
    FOR i := 3 TO -3 BY -3 DO sum := sum * 10 + i END; ASSERT((sum = 15297) & (i = -6));
    FOR i := 5 TO 4 DO HALT(1) END; ASSERT(i = 5);
    sum := 0; FOR i := 1 TO i DO INC(sum) END; ASSERT(sum = 5);
    sum := 0; FOR i := 1 TO 10 DO INC(sum); INC(i) END; ASSERT(sum = 5);
    sum := 0; FOR s := MAX(SHORTINT) - 2 TO MAX(SHORTINT) DO INC(sum) END; ASSERT(sum = 3);
    sum := 0; FOR s := MIN(SHORTINT) + 3 TO MIN(SHORTINT) BY -2 DO INC(sum) END; ASSERT(sum = 2)
  END Counting;

  PROCEDURE Loops;
    VAR i, outer: INTEGER;
  BEGIN
    WHILE i > 0 DO HALT(1) END; REPEAT INC(i) UNTIL TRUE; ASSERT(i = 1);
    LOOP
      INC(outer); LOOP EXIT END;
      FOR i := 0 TO 9 DO
        WHILE i = 4 DO REPEAT CASE outer OF 1: INC(i) | 2: EXIT END UNTIL TRUE END
      END
    END;
    ASSERT((outer = 2) & (i = 4));
    LOOP RETURN END; HALT(1)
  END Loops;

  PROCEDURE Depth (VAR item: Item): INTEGER;
  BEGIN
    WITH item: Pair DO
      item.other := 5;
      WITH item: Triple DO RETURN 3 ELSE RETURN 2 END
    | item: Triple DO HALT(1)
    ELSE RETURN 1
    END
  END Depth;

  PROCEDURE Guards;
    VAR item: Item; triple: Triple; p, q: ItemPtr; pair: PairPtr;

    PROCEDURE Other (): INTEGER;
    BEGIN WITH p: PairPtr DO HALT(1) | q: PairPtr DO RETURN q.other END
    END Other;

  BEGIN
    NEW(p); NEW(pair); q := pair;
    ASSERT((Depth(item) = 1) & (Depth(q^) = 2) & (Depth(triple) = 3) & (Other() = 5));
    WITH q: PairPtr DO NEW(q); q.other := 6 END; ASSERT((q # pair) & (Other() = 6))
  END Guards;

BEGIN Assignments; Selection; Counting; Loops; Guards; Out.String("passed"); Out.Ln; RETURN; HALT(1)
END Control.
