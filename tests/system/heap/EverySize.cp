MODULE EverySize;
  (* Objects of every size start cleared and keep their contents, whether those around them are
     collected or released. *)
  IMPORT SYSTEM, Heap, Out;
  TYPE
    Numbers = POINTER TO ARRAY OF INTEGER;
    Cell = POINTER TO RECORD n: INTEGER END;
    Cells = POINTER TO ARRAY OF Cell;
  VAR kept: ARRAY 37 OF RECORD numbers: Numbers; cells: Cells; n: INTEGER END; seed: INTEGER;

  PROCEDURE Random (limit: INTEGER): INTEGER;
  BEGIN seed := SHORT(LONG(seed) * 48271 MOD 2147483647); RETURN seed MOD limit
  END Random;

  PROCEDURE Renew (VAR numbers: Numbers; VAR cells: Cells; old, new: INTEGER);
    VAR i: INTEGER;
  BEGIN
    IF numbers # NIL THEN
      FOR i := 0 TO LEN(numbers) - 1 DO ASSERT(numbers[i] = old) END;
      FOR i := 0 TO LEN(cells) - 1 BY 50 DO ASSERT(cells[i].n = old) END;
      IF Random(3) = 0 THEN Heap.Release(numbers, 8); Heap.Release(cells, 8) END
    END;
    NEW(numbers, Random(ASH(2, Random(16)))); NEW(cells, Random(ASH(2, Random(15))));
    FOR i := 0 TO LEN(numbers) - 1 DO ASSERT(numbers[i] = 0); numbers[i] := new END;
    FOR i := 0 TO LEN(cells) - 1 DO
      ASSERT(cells[i] = NIL);
      IF i MOD 50 = 0 THEN NEW(cells[i]); cells[i].n := new ELSE cells[i] := cells[0] END
    END
  END Renew;

  PROCEDURE Run* (rounds: INTEGER);
    VAR n, i: INTEGER;
  BEGIN
    seed := 1;
    FOR n := 1 TO rounds DO i := Random(LEN(kept)); Renew(kept[i].numbers, kept[i].cells, kept[i].n, n); kept[i].n := n END;
    Out.String("sound"); Out.Ln
  END Run;

END EverySize.
