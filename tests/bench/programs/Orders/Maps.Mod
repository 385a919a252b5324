MODULE Maps;
  (** Hash tables from any kind of key to any kind of object. *)

  TYPE
    Object* = POINTER TO ObjectDesc;
    ObjectDesc* = RECORD END;
    Entry = POINTER TO RECORD key, value: Object; next: Entry END;
    Buckets = POINTER TO ARRAY OF Entry;
    Map* = POINTER TO RECORD buckets: Buckets; size-: INTEGER END;

  (** A number that equal keys share. *)
  PROCEDURE (o: Object) Hash* (): INTEGER;
  BEGIN RETURN 0
  END Hash;

  (** Whether both are the same key. *)
  PROCEDURE (o: Object) Equals* (other: Object): BOOLEAN;
  BEGIN RETURN o = other
  END Equals;

  (** An empty map. *)
  PROCEDURE New* (): Map;
    VAR m: Map;
  BEGIN NEW(m); NEW(m.buckets, 7); m.size := 0; RETURN m
  END New;

  (** The value of key, or NIL. *)
  PROCEDURE (m: Map) Get* (key: Object): Object;
    VAR e: Entry;
  BEGIN
    e := m.buckets[key.Hash() MOD LEN(m.buckets^)];
    WHILE e # NIL DO
      IF key.Equals(e.key) THEN RETURN e.value END;
      e := e.next
    END;
    RETURN NIL
  END Get;

  PROCEDURE Link (buckets: Buckets; e: Entry);
    VAR at: LONGINT;
  BEGIN at := e.key.Hash() MOD LEN(buckets^); e.next := buckets[at]; buckets[at] := e
  END Link;

  (** Enters a key that the map lacks. *)
  PROCEDURE (m: Map) Put* (key, value: Object);
    VAR larger: Buckets; e, next: Entry; i: INTEGER;
  BEGIN
    IF m.size = LEN(m.buckets^) THEN
      NEW(larger, 2 * m.size + 1);
      FOR i := 0 TO m.size - 1 DO
        e := m.buckets[i];
        WHILE e # NIL DO next := e.next; Link(larger, e); e := next END
      END;
      m.buckets := larger
    END;
    NEW(e); e.key := key; e.value := value; Link(m.buckets, e); INC(m.size)
  END Put;

END Maps.
