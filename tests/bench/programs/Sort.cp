MODULE Sort;
  (* Open arrays with indices that depend on the data: quicksort and heapsort. *)
  IMPORT Out, Random;

  PROCEDURE Quick (VAR a: ARRAY OF INTEGER; low, high: INTEGER);
    VAR i, j, pivot, t: INTEGER;
  BEGIN
    i := low; j := high; pivot := a[(low + high) DIV 2];
    REPEAT
      WHILE a[i] < pivot DO INC(i) END;
      WHILE a[j] > pivot DO DEC(j) END;
      IF i <= j THEN t := a[i]; a[i] := a[j]; a[j] := t; INC(i); DEC(j) END
    UNTIL i > j;
    IF low < j THEN Quick(a, low, j) END;
    IF i < high THEN Quick(a, i, high) END
  END Quick;

  PROCEDURE Sift (VAR a: ARRAY OF INTEGER; i, count: INTEGER);
    VAR child, x: INTEGER;
  BEGIN
    x := a[i]; child := 2 * i + 1;
    LOOP
      IF (child + 1 < count) & (a[child + 1] > a[child]) THEN INC(child) END;
      IF (child >= count) OR (a[child] <= x) THEN EXIT END;
      a[i] := a[child]; i := child; child := 2 * i + 1
    END;
    a[i] := x
  END Sift;

  PROCEDURE Heap (VAR a: ARRAY OF INTEGER);
    VAR i, t: INTEGER;
  BEGIN
    FOR i := LEN(a) DIV 2 TO 0 BY -1 DO Sift(a, i, LEN(a)) END;
    FOR i := LEN(a) - 1 TO 1 BY -1 DO t := a[0]; a[0] := a[i]; a[i] := t; Sift(a, 0, i) END
  END Heap;

  PROCEDURE Run;
    VAR a: POINTER TO ARRAY OF INTEGER; round, i: INTEGER;
  BEGIN
    NEW(a, 400000);
    FOR round := 1 TO 16 DO
      FOR i := 0 TO LEN(a) - 1 DO a[i] := Random.Below(1000000000) END;
      IF ODD(round) THEN Quick(a, 0, LEN(a) - 1) ELSE Heap(a) END;
      Out.Int(a[round * 1000], 0); Out.Ln
    END
  END Run;

BEGIN
  Run
END Sort.
