MODULE FromOberon2;
  (* Oberon-2 passes its own strings and records, and can write a device. *)
  IMPORT Errors, Json, Lists, Maps, Out, Streams, Text;
  TYPE
    Person = POINTER TO PersonDesc; PersonDesc = RECORD age: INTEGER END;
    Counter = POINTER TO CounterDesc; CounterDesc = RECORD (Streams.Device) bytes: LONGINT END;
  VAR name: ARRAY 16 OF CHAR; map: Maps.ByString; p: Person; item: Lists.Item; v: Json.Value; err: Errors.Error;
    counter: Counter; w: Streams.Writer;

  PROCEDURE (c: Counter) Write* (VAR bytes: Text.Chars; count: INTEGER; VAR err: Errors.Error);
  BEGIN INC(c.bytes, count)
  END Write;

BEGIN
  v := Json.Parse('{"name": "Zo\u00eb"}', err); v := v.Get("name"); COPY(v.text^, name); ASSERT(name = "Zoë");
  map := Maps.NewByString(); NEW(p); p.age := 7; map.Put(name, p); item := map.Get("Zoë");
  Out.String(v.text^); Out.Int(item(Person).age, 2);
  NEW(counter); w := Streams.NewWriter(counter); w.String(name); w.Close(err); Out.Int(counter.bytes, 2); Out.Ln
END FromOberon2.
