MODULE HashTable;
  (* A chained hash table that counts random words, and grows as it fills. *)
  IMPORT Out, Random;

  TYPE
    Entry = POINTER TO RECORD key: POINTER TO ARRAY OF CHAR; count: INTEGER; next: Entry END;
    Buckets = POINTER TO ARRAY OF Entry;

  VAR buckets: Buckets; entries: INTEGER;

  PROCEDURE Hash (IN key: ARRAY OF CHAR): INTEGER;
    VAR i, h: INTEGER;
  BEGIN
    i := 0; h := 0;
    WHILE key[i] # 0X DO h := (h * 31 + ORD(key[i])) MOD 1000003; INC(i) END;
    RETURN h MOD LEN(buckets)
  END Hash;

  PROCEDURE Grow;
    VAR old: Buckets; e, next: Entry; i, h: INTEGER;
  BEGIN
    old := buckets; NEW(buckets, 2 * LEN(old) + 1);
    FOR i := 0 TO LEN(old) - 1 DO
      e := old[i];
      WHILE e # NIL DO
        next := e.next; h := Hash(e.key); e.next := buckets[h]; buckets[h] := e; e := next
      END
    END
  END Grow;

  PROCEDURE Count (key: ARRAY OF CHAR): INTEGER;
    VAR e: Entry; h: INTEGER;
  BEGIN
    h := Hash(key); e := buckets[h];
    WHILE (e # NIL) & (e.key$ # key) DO e := e.next END;
    IF e = NIL THEN
      NEW(e); NEW(e.key, LEN(key$) + 1); e.key^ := key$; e.next := buckets[h]; buckets[h] := e;
      INC(entries);
      IF entries > LEN(buckets) THEN Grow END
    END;
    INC(e.count);
    RETURN e.count
  END Count;

  PROCEDURE Run;
    VAR word: ARRAY 16 OF CHAR; round, i, length: INTEGER; total: LONGINT;
  BEGIN
    NEW(buckets, 15); total := 0;
    FOR round := 1 TO 8500000 DO
      length := 3 + Random.Below(4);
      FOR i := 0 TO length - 1 DO word[i] := CHR(ORD("a") + Random.Below(7)) END;
      word[length] := 0X;
      INC(total, Count(word))
    END;
    Out.Int(entries, 0); Out.Ln; Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END HashTable.
