MODULE Maps;
  (** Hash maps from strings or integers to pointers. They keep their entries in the order of adding. *)
  IMPORT Lists, Text;

  CONST firstSize = 8;

  TYPE
    (** A key and its value. The key is in key or in int, by the kind of map. *)
    Entry* = POINTER TO LIMITED RECORD
      key-: Text.String;
      int-: LONGINT;
      value*: Lists.Item;
      next-: Entry;
      previous, chain: Entry;
      hash: INTEGER
    END;

    (** Holds len entries: first, first.next, and so on. *)
    Map* = POINTER TO LIMITED RECORD
      len-: INTEGER;
      first-: Entry;
      last: Entry;
      buckets: POINTER TO ARRAY OF Entry (* their number is a power of two *)
    END;

    (** A map with strings as keys. *)
    ByString* = POINTER TO LIMITED RECORD (Map) END;
    (** A map with integers as keys. *)
    ByInt* = POINTER TO LIMITED RECORD (Map) END;

  (* The upper half of a product with 2^64 divided by the golden ratio depends on most bits of x. *)
  PROCEDURE IntHash (x: LONGINT): INTEGER;
  BEGIN RETURN SHORT(ASH((x + ASH(x, -32)) * 9E3779B97F4A7C15L, -32))
  END IntHash;

  PROCEDURE StringHash (IN s: Text.Chars): INTEGER;
    VAR sum: LONGINT; i: INTEGER;
  BEGIN
    sum := 0; i := 0;
    WHILE (i < LEN(s)) & (s[i] # 0X) DO sum := sum * 1000003 + ORD(s[i]); INC(i) END;
    RETURN IntHash(sum)
  END StringHash;

  PROCEDURE Bucket (map: Map; hash: INTEGER): INTEGER;
  BEGIN RETURN ORD(BITS(hash) * BITS(LEN(map.buckets^) - 1))
  END Bucket;

  PROCEDURE Chain (map: Map; e: Entry);
    VAR i: INTEGER;
  BEGIN i := Bucket(map, e.hash); e.chain := map.buckets[i]; map.buckets[i] := e
  END Chain;

  PROCEDURE Append (map: Map; hash: INTEGER): Entry;
    VAR e: Entry;
  BEGIN
    IF map.len = LEN(map.buckets^) THEN
      NEW(map.buckets, 2 * map.len); e := map.first;
      WHILE e # NIL DO Chain(map, e); e := e.next END
    END;
    NEW(e); e.hash := hash; e.previous := map.last; Chain(map, e);
    IF map.last = NIL THEN map.first := e ELSE map.last.next := e END;
    map.last := e; INC(map.len);
    RETURN e
  END Append;

  (* The entry keeps its next, so that a loop over the map can go on from it. *)
  PROCEDURE Drop (map: Map; e: Entry);
    VAR i: INTEGER; before: Entry;
  BEGIN
    IF e # NIL THEN
      i := Bucket(map, e.hash); before := map.buckets[i];
      IF before = e THEN map.buckets[i] := e.chain
      ELSE
        WHILE before.chain # e DO before := before.chain END;
        before.chain := e.chain
      END;
      IF e.previous = NIL THEN map.first := e.next ELSE e.previous.next := e.next END;
      IF e.next = NIL THEN map.last := e.previous ELSE e.next.previous := e.previous END;
      DEC(map.len)
    END
  END Drop;

  PROCEDURE ValueOf (e: Entry): Lists.Item;
  BEGIN
    IF e = NIL THEN RETURN NIL ELSE RETURN e.value END
  END ValueOf;

  (** Removes all entries. *)
  PROCEDURE (map: Map) Clear*, NEW;
  BEGIN map.len := 0; map.first := NIL; map.last := NIL; NEW(map.buckets, firstSize)
  END Clear;

  (** A new list of the entries, which can then be sorted. *)
  PROCEDURE (map: Map) Entries* (): Lists.List, NEW;
    VAR list: Lists.List; e: Entry;
  BEGIN
    list := Lists.New(); e := map.first;
    WHILE e # NIL DO list.Add(e); e := e.next END;
    RETURN list
  END Entries;

  (** An empty map. *)
  PROCEDURE NewByString* (): ByString;
    VAR map: ByString;
  BEGIN NEW(map); map.Clear; RETURN map
  END NewByString;

  (** The entry of a key, or NIL. *)
  PROCEDURE (map: ByString) Find* (IN key: Text.Chars): Entry, NEW;
    VAR e: Entry; hash: INTEGER;
  BEGIN
    hash := StringHash(key); e := map.buckets[Bucket(map, hash)];
    WHILE (e # NIL) & ~((e.hash = hash) & (LEN(e.key^) - 1 = Text.Length(key)) & Text.StartsWith(key, e.key)) DO
      e := e.chain
    END;
    RETURN e
  END Find;

  (** The value of a key; NIL if it has none. *)
  PROCEDURE (map: ByString) Get* (IN key: Text.Chars): Lists.Item, NEW;
  BEGIN RETURN ValueOf(map.Find(key))
  END Get;

  (** Sets the value of a key. *)
  PROCEDURE (map: ByString) Put* (IN key: Text.Chars; value: Lists.Item), NEW;
    VAR e: Entry; copy: Text.String;
  BEGIN
    e := map.Find(key);
    IF e = NIL THEN copy := Text.New(key); e := Append(map, StringHash(key)); e.key := copy END;
    e.value := value
  END Put;

  (** Removes a key, if it is there. *)
  PROCEDURE (map: ByString) Remove* (IN key: Text.Chars), NEW;
  BEGIN Drop(map, map.Find(key))
  END Remove;

  (** An empty map. *)
  PROCEDURE NewByInt* (): ByInt;
    VAR map: ByInt;
  BEGIN NEW(map); map.Clear; RETURN map
  END NewByInt;

  (** The entry of a key, or NIL. *)
  PROCEDURE (map: ByInt) Find* (key: LONGINT): Entry, NEW;
    VAR e: Entry;
  BEGIN
    e := map.buckets[Bucket(map, IntHash(key))];
    WHILE (e # NIL) & (e.int # key) DO e := e.chain END;
    RETURN e
  END Find;

  (** The value of a key; NIL if it has none. *)
  PROCEDURE (map: ByInt) Get* (key: LONGINT): Lists.Item, NEW;
  BEGIN RETURN ValueOf(map.Find(key))
  END Get;

  (** Sets the value of a key. *)
  PROCEDURE (map: ByInt) Put* (key: LONGINT; value: Lists.Item), NEW;
    VAR e: Entry;
  BEGIN
    e := map.Find(key);
    IF e = NIL THEN e := Append(map, IntHash(key)); e.int := key END;
    e.value := value
  END Put;

  (** Removes a key, if it is there. *)
  PROCEDURE (map: ByInt) Remove* (key: LONGINT), NEW;
  BEGIN Drop(map, map.Find(key))
  END Remove;

END Maps.
