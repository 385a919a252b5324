MODULE Containers;
  (** Growing vectors of any kind of object. *)

  TYPE
    Object* = POINTER TO ObjectDesc;
    ObjectDesc* = RECORD END;
    Items = POINTER TO ARRAY OF Object;
    Vector* = POINTER TO RECORD items: Items; size: INTEGER END;

  (** An empty vector. *)
  PROCEDURE NewVector* (): Vector;
    VAR v: Vector;
  BEGIN NEW(v); NEW(v.items, 4); v.size := 0; RETURN v
  END NewVector;

  (** The number of objects. *)
  PROCEDURE (v: Vector) Size* (): INTEGER;
  BEGIN RETURN v.size
  END Size;

  (** The object at i. *)
  PROCEDURE (v: Vector) Get* (i: INTEGER): Object;
  BEGIN ASSERT((i >= 0) & (i < v.size), 20); RETURN v.items[i]
  END Get;

  (** Replaces the object at i. *)
  PROCEDURE (v: Vector) Set* (i: INTEGER; o: Object);
  BEGIN ASSERT((i >= 0) & (i < v.size), 20); v.items[i] := o
  END Set;

  (** Appends o. *)
  PROCEDURE (v: Vector) Add* (o: Object);
    VAR larger: Items; i: INTEGER;
  BEGIN
    IF v.size = LEN(v.items^) THEN
      NEW(larger, 2 * v.size);
      FOR i := 0 TO v.size - 1 DO larger[i] := v.items[i] END;
      v.items := larger
    END;
    v.items[v.size] := o; INC(v.size)
  END Add;

  (** Removes the last object, and returns it. *)
  PROCEDURE (v: Vector) Pop* (): Object;
    VAR o: Object;
  BEGIN DEC(v.size); o := v.items[v.size]; v.items[v.size] := NIL; RETURN o
  END Pop;

END Containers.
