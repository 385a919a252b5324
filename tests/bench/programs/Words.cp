MODULE Words;
  (* Strings: joins syllables to phrases, and compares, copies and scans those. *)
  IMPORT Out, Random;

  TYPE Phrase = ARRAY 128 OF CHAR;

  VAR syllables: ARRAY 64 OF ARRAY 8 OF CHAR;

  PROCEDURE Vowels (s: ARRAY OF CHAR): INTEGER;
    VAR i, count: INTEGER;
  BEGIN
    count := 0;
    FOR i := 0 TO LEN(s$) - 1 DO
      IF (s[i] = "a") OR (s[i] = "e") OR (s[i] = "o") THEN INC(count) END
    END;
    RETURN count
  END Vowels;

  PROCEDURE Run;
    VAR phrase, first, last: Phrase; round, i, j, vowels: INTEGER;
  BEGIN
    FOR i := 0 TO LEN(syllables) - 1 DO
      FOR j := 0 TO 1 + i MOD 5 DO syllables[i, j] := CHR(ORD("a") + Random.Below(26)) END
    END;
    first := "~"; last := ""; vowels := 0;
    FOR round := 1 TO 2200000 DO
      phrase := syllables[Random.Below(64)]$;
      FOR i := 1 TO 7 DO phrase := phrase + " " + syllables[Random.Below(64)] END;
      IF phrase < first THEN first := phrase$ END;
      IF phrase > last THEN last := phrase$ END;
      INC(vowels, Vowels(phrase))
    END;
    Out.String(first); Out.Ln; Out.String(last); Out.Ln; Out.Int(vowels, 0); Out.Ln
  END Run;

BEGIN
  Run
END Words.
