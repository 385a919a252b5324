MODULE Wide;
  IMPORT Out;

  TYPE Padded = RECORD ch: CHAR; i: INTEGER END;
  VAR s: SHORTINT; i: INTEGER; l: LONGINT;

  (* LEN is a LONGINT, but no array is longer than MAX(INTEGER). *)
  PROCEDURE Middle (VAR a: ARRAY OF CHAR): INTEGER;
    VAR i: INTEGER;
  BEGIN FOR i := 0 TO LEN(a) - 1 DO a[i] := 0X END; RETURN LEN(a) DIV 2
  END Middle;

  PROCEDURE Lengths;
    VAR text: ARRAY 7 OF CHAR;
  BEGIN ASSERT(Middle(text) = 3)
  END Lengths;

BEGIN
  ASSERT((SIZE(SHORTINT) = 2) & (SIZE(INTEGER) = 4) & (SIZE(LONGINT) = 8) & (SIZE(SET) = 4));
  ASSERT((SIZE(REAL) = 4) & (SIZE(LONGREAL) = 8) & (SIZE(CHAR) = 1) & (SIZE(Padded) = 8));
  s := 32767; s := s + 1; ASSERT(s = -32768); ASSERT(s - 32768 = -65536);
  i := 2147483647; i := i + 1; ASSERT(i = MIN(INTEGER)); ASSERT(-i = i);
  l := 1000 * 1000 * 1000 * 1000; ASSERT(l * l = 2003764205206896640);
  s := MAX(LONGINT) - (MAX(LONGINT) - 1); ASSERT(s = 1);
  Lengths; Out.String("passed"); Out.Ln
END Wide.
