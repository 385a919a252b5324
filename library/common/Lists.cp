MODULE Lists;
  (** Lists that grow, and a stable sort. Positions count from 0, and one outside a list is a trap. *)
  IMPORT Text;

  TYPE
    (** A pointer to a record of any type. *)
    Item* = ANYPTR;
    (** The item that AddString makes. *)
    StringItem* = POINTER TO RECORD value*: Text.String END;
    (** The item that AddInt makes. *)
    IntItem* = POINTER TO RECORD value*: LONGINT END;
    (** Tells whether a belongs before b. It is FALSE for items that count as equal. *)
    Order* = PROCEDURE (a, b: Item): BOOLEAN;
    Items = POINTER TO ARRAY OF Item;

    (** Holds len items. *)
    List* = POINTER TO LIMITED RECORD
      len-: INTEGER;
      items: Items
    END;

  (** An empty list. *)
  PROCEDURE New* (): List;
    VAR list: List;
  BEGIN NEW(list); NEW(list.items, 4); RETURN list
  END New;

  (** The item at a position. *)
  PROCEDURE (list: List) Get* (i: INTEGER): Item, NEW;
  BEGIN ASSERT(i < list.len, 20); RETURN list.items[i]
  END Get;

  (** Replaces the item at a position. *)
  PROCEDURE (list: List) Set* (i: INTEGER; item: Item), NEW;
  BEGIN ASSERT(i < list.len, 20); list.items[i] := item
  END Set;

  (** Appends an item. *)
  PROCEDURE (list: List) Add* (item: Item), NEW;
    VAR old: Items; i: INTEGER;
  BEGIN
    IF list.len = LEN(list.items^) THEN
      old := list.items; NEW(list.items, 2 * list.len);
      FOR i := 0 TO list.len - 1 DO list.items[i] := old[i] END
    END;
    list.items[list.len] := item; INC(list.len)
  END Add;

  (** Puts an item at a position in 0..len, and moves those from there on. *)
  PROCEDURE (list: List) Insert* (at: INTEGER; item: Item), NEW;
    VAR i: INTEGER;
  BEGIN
    ASSERT((at >= 0) & (at <= list.len), 20);
    list.Add(NIL);
    FOR i := list.len - 1 TO at + 1 BY -1 DO list.items[i] := list.items[i - 1] END;
    list.items[at] := item
  END Insert;

  (** Removes the item at a position, and closes the gap. *)
  PROCEDURE (list: List) Remove* (at: INTEGER), NEW;
    VAR i: INTEGER;
  BEGIN
    ASSERT((at >= 0) & (at < list.len), 20);
    DEC(list.len);
    FOR i := at TO list.len - 1 DO list.items[i] := list.items[i + 1] END;
    list.items[list.len] := NIL
  END Remove;

  (** Removes all items. *)
  PROCEDURE (list: List) Clear*, NEW;
  BEGIN list.len := 0; NEW(list.items, 4)
  END Clear;

  (** Appends a copy of s. *)
  PROCEDURE (list: List) AddString* (IN s: Text.Chars), NEW;
    VAR item: StringItem;
  BEGIN NEW(item); item.value := Text.New(s); list.Add(item)
  END AddString;

  (** The string that AddString has put at a position. *)
  PROCEDURE (list: List) String* (i: INTEGER): Text.String, NEW;
  BEGIN RETURN list.Get(i)(StringItem).value
  END String;

  (** Appends x. *)
  PROCEDURE (list: List) AddInt* (x: LONGINT), NEW;
    VAR item: IntItem;
  BEGIN NEW(item); item.value := x; list.Add(item)
  END AddInt;

  (** The integer that AddInt has put at a position. *)
  PROCEDURE (list: List) Int* (i: INTEGER): LONGINT, NEW;
  BEGIN RETURN list.Get(i)(IntItem).value
  END Int;

  (** The order of StringItems, by the codes of their characters. *)
  PROCEDURE ByString* (a, b: Item): BOOLEAN;
  BEGIN RETURN a(StringItem).value^ < b(StringItem).value^
  END ByString;

  (** The order of IntItems. *)
  PROCEDURE ByInt* (a, b: Item): BOOLEAN;
  BEGIN RETURN a(IntItem).value < b(IntItem).value
  END ByInt;

  (* Sorts from..to-1 of target. On entry spare has the same items there. *)
  PROCEDURE MergeSort (target, spare: Items; from, to: INTEGER; before: Order);
    VAR middle, left, right, i: INTEGER;
  BEGIN
    IF to - from > 1 THEN
      middle := from + (to - from) DIV 2;
      MergeSort(spare, target, from, middle, before); MergeSort(spare, target, middle, to, before);
      left := from; right := middle;
      FOR i := from TO to - 1 DO
        IF (left = middle) OR (right < to) & before(spare[right], spare[left]) THEN
          target[i] := spare[right]; INC(right)
        ELSE target[i] := spare[left]; INC(left)
        END
      END
    END
  END MergeSort;

  (** Sorts in time n log n. Items that count as equal keep their order. *)
  PROCEDURE (list: List) Sort* (before: Order), NEW;
    VAR sorted, spare: Items; i: INTEGER;
  BEGIN (* the list stays whole if before traps *)
    NEW(sorted, LEN(list.items^)); NEW(spare, list.len);
    FOR i := 0 TO list.len - 1 DO sorted[i] := list.items[i]; spare[i] := sorted[i] END;
    MergeSort(sorted, spare, 0, list.len, before); list.items := sorted
  END Sort;

END Lists.
