MODULE LiveHeap;
  (* Makes the same number of short-lived objects beside a list that stays, whose length is the input. *)
  IMPORT In, Out;

  TYPE Cell = POINTER TO RECORD next: Cell; value: INTEGER END;

  VAR kept: Cell; recent: ARRAY 64 OF Cell;

  PROCEDURE Run;
    VAR c: Cell; length, i: INTEGER;
  BEGIN
    In.Open; In.Int(length);
    FOR i := 1 TO length DO NEW(c); c.next := kept; kept := c END;
    FOR i := length + 1 TO 100000000 DO NEW(c); c.value := i; recent[i MOD LEN(recent)] := c END;
    ASSERT(kept.next # NIL); Out.Int(recent[0].value, 0); Out.Ln
  END Run;

BEGIN
  Run
END LiveHeap.
