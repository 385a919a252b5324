MODULE Spelling;
  IMPORT Out;
  TYPE Point = RECORD width, height: INTEGER END;
  VAR counter: INTEGER; point: Point; p: ANYPTR; yes: BOOLEAN;
    a: integer; (*ERROR: did you mean INTEGER?*)
    b: Piont; (*ERROR: did you mean Point?*)
BEGIN
  countr := 1; (*ERROR: did you mean counter?*)
  point.heigth := 1; (*ERROR: did you mean height?*)
  Out.string("a"); (*ERROR: did you mean String?*)
  out.Ln; (*ERROR: did you mean Out?*)
  inc(counter); (*ERROR: did you mean INC?*)
  p := nil; (*ERROR: did you mean NIL?*)
  yes := true; (*ERROR: did you mean TRUE?*)
  LOOP exit END (*ERROR: did you mean EXIT?*)
END Spelling.
