MODULE BadCharacters;
  VAR s: ARRAY 8 OF CHAR; i: INTEGER;
BEGIN
  s := "open; (*ERROR: no closing quote*)
  s := 'mixed"; (*ERROR: no closing quote*)
  i := i % 2; (*ERROR: write MOD*)
  i := i − 2 (*ERROR: typographic*)
END BadCharacters.
