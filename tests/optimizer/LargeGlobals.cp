MODULE LargeGlobals;
  (* The collector skips the array of numbers, and must still scan the arrays of pointers around it. *)
  IMPORT Kernel, Out;

  TYPE Cell = POINTER TO RECORD n: INTEGER END;

  VAR
    before: ARRAY 20000 OF Cell; numbers: ARRAY 100000 OF INTEGER; after: ARRAY 20000 OF Cell;
    sink: Cell; i, total: INTEGER;

BEGIN
  FOR i := 0 TO LEN(before) - 1 DO
    NEW(before[i]); before[i].n := 1; NEW(after[i]); after[i].n := 2; numbers[5 * i] := 4
  END;
  Kernel.Collect;
  FOR i := 1 TO 200000 DO NEW(sink); sink.n := -1 END;
  FOR i := 0 TO LEN(before) - 1 DO INC(total, before[i].n + after[i].n + numbers[5 * i]) END;
  Out.Int(total, 0); Out.Ln
END LargeGlobals.
