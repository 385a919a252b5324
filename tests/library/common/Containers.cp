MODULE Containers;
  (* Seeded operations on lists and maps agree with plain arrays, and the sort is stable. *)
  IMPORT Lists, Maps, Out, Random, Text;
  CONST keys = 60; room = 40;
  TYPE Card = POINTER TO RECORD rank, serial: INTEGER END;
  VAR g: Random.Generator; seed: INTEGER;

  PROCEDURE Lower (a, b: Lists.Item): BOOLEAN;
  BEGIN RETURN a(Card).rank < b(Card).rank
  END Lower;

  PROCEDURE CheckList;
    VAR list: Lists.List; model: ARRAY room OF INTEGER; item: Lists.IntItem; len, step, at, i: INTEGER;
  BEGIN
    list := Lists.New(); len := 0;
    FOR step := 1 TO 300 DO
      at := g.Int(len + 1);
      IF (len < room) & ((at = len) OR (g.Int(5) < 3)) THEN
        NEW(item); item.value := step; list.Insert(at, item);
        FOR i := len TO at + 1 BY -1 DO model[i] := model[i - 1] END;
        model[at] := step; INC(len)
      ELSIF at < len THEN
        list.Remove(at); DEC(len);
        FOR i := at TO len - 1 DO model[i] := model[i + 1] END
      END;
      ASSERT(list.len = len);
      FOR i := 0 TO len - 1 DO ASSERT(list.Int(i) = model[i]) END
    END
  END CheckList;

  PROCEDURE CheckSort;
    VAR list: Lists.List; a, b: Card; seen: ARRAY 100 OF BOOLEAN; i: INTEGER;
  BEGIN
    list := Lists.New();
    FOR i := 0 TO g.Int(LEN(seen)) - 1 DO NEW(a); a.rank := g.Int(8); list.Add(a); seen[i] := FALSE END;
    g.Shuffle(list);
    FOR i := 0 TO list.len - 1 DO a := list.Get(i)(Card); a.serial := i END;
    list.Sort(Lower); a := NIL;
    FOR i := 0 TO list.len - 1 DO
      b := list.Get(i)(Card); ASSERT(~seen[b.serial]); seen[b.serial] := TRUE;
      ASSERT((a = NIL) OR (a.rank < b.rank) OR (a.rank = b.rank) & (a.serial < b.serial)); a := b
    END
  END CheckSort;

  PROCEDURE CheckMaps;
    VAR names: Maps.ByString; numbers: Maps.ByInt; model: ARRAY keys OF Card; added: ARRAY keys OF INTEGER;
      e, twin: Maps.Entry; step, key, len, last: INTEGER;
  BEGIN
    names := Maps.NewByString(); numbers := Maps.NewByInt(); len := 0;
    FOR step := 1 TO 400 DO
      key := g.Int(keys);
      IF g.Int(3) = 0 THEN
        IF model[key] # NIL THEN DEC(len) END;
        model[key] := NIL; names.Remove(Text.FromInt(key)); numbers.Remove(ASH(LONG(key), 40))
      ELSE
        IF model[key] = NIL THEN INC(len); added[key] := step END;
        NEW(model[key]); model[key].rank := key;
        names.Put(Text.FromInt(key), model[key]); numbers.Put(ASH(LONG(key), 40), model[key])
      END;
      key := g.Int(keys);
      ASSERT((names.len = len) & (numbers.len = len));
      ASSERT((names.Get(Text.FromInt(key)) = model[key]) & (numbers.Get(ASH(LONG(key), 40)) = model[key]))
    END;
    ASSERT(names.Entries().len = len); e := names.first; twin := numbers.first; last := 0;
    WHILE e # NIL DO
      key := e.value(Card).rank; ASSERT((added[key] > last) & (twin.value = e.value)); last := added[key];
      names.Remove(e.key); e := e.next; twin := twin.next
    END;
    ASSERT((names.len = 0) & (names.first = NIL) & (twin = NIL))
  END CheckMaps;

BEGIN
  FOR seed := 1 TO 20 DO g := Random.New(seed); CheckList; CheckSort; CheckMaps END;
  g := Random.New(2026); Out.Int(g.Long(), 0); Out.Int(g.Int(1000), 4); Out.Char(" "); Out.String(Text.FromReal(g.Real())); Out.Ln
END Containers.
