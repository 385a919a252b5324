MODULE FromOberon2;
  IMPORT SYSTEM, C := Stdlib2, Out;

  VAR items: ARRAY 5 OF C.Item; i: INTEGER;

  (* Needs no [ccall], since it would be called the same way. *)
  PROCEDURE ByKey (VAR a, b: C.Item): SYSTEM.INT32;
  BEGIN RETURN a.key - b.key
  END ByKey;

BEGIN
  FOR i := 0 TO 4 DO items[i].key := i * 3 MOD 5; items[i].mark := CHR(ORD("a") + i) END;
  C.qsort(items, 5, SIZE(C.Item), ByKey);
  FOR i := 0 TO 4 DO Out.Char(items[i].mark) END;
  Out.Ln
END FromOberon2.
