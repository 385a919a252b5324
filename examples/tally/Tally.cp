MODULE Tally;
  (** Counts the values of a string field in JSON Lines files, and prints the most frequent first. *)
  IMPORT Disk, Errors, Json, Lists, Maps, Options, Out, Streams, Text;

  TYPE Count = POINTER TO RECORD times: LONGINT END;

  PROCEDURE Add (counts: Maps.ByString; IN value: Text.Chars);
    VAR item: Lists.Item; count: Count;
  BEGIN
    item := counts.Get(value);
    IF item = NIL THEN NEW(count); counts.Put(value, count) ELSE count := item(Count) END;
    INC(count.times)
  END Add;

  PROCEDURE Scan (counts: Maps.ByString; IN field, path: Text.Chars);
    VAR r: Streams.Reader; record, value: Json.Value; err: Errors.Error;
  BEGIN
    r := Disk.Open(path, err); Errors.Check(err);
    record := Json.ReadLine(r, err);
    WHILE record # NIL DO
      value := record.Get(field);
      IF Json.Is(value, Json.string) THEN Add(counts, value.text) END;
      record := Json.ReadLine(r, err)
    END;
    Errors.Check(err); r.Close
  END Scan;

  PROCEDURE Times (entry: Lists.Item): LONGINT;
  BEGIN RETURN entry(Maps.Entry).value(Count).times
  END Times;

  PROCEDURE MoreFrequent (a, b: Lists.Item): BOOLEAN;
  BEGIN RETURN (Times(a) > Times(b)) OR (Times(a) = Times(b)) & (a(Maps.Entry).key^ < b(Maps.Entry).key^)
  END MoreFrequent;

  PROCEDURE Main;
    VAR counts: Maps.ByString; entries: Lists.List; err: Errors.Error; i: INTEGER;
  BEGIN
    Options.Parse("FIELD FILE...", "Counts the values of a field in JSON Lines files.", 2, Options.any, err);
    Errors.Check(err);
    counts := Maps.NewByString();
    FOR i := 1 TO LEN(Options.operands^) - 1 DO Scan(counts, Options.operands[0], Options.operands[i]) END;
    entries := counts.Entries(); entries.Sort(MoreFrequent);
    FOR i := 0 TO entries.len - 1 DO
      Out.Int(Times(entries.Get(i)), 0); Out.String(" " + entries.Get(i)(Maps.Entry).key); Out.Ln
    END
  END Main;

BEGIN Main
END Tally.
