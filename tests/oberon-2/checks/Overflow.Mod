MODULE Overflow;
  IMPORT In, Out;

  VAR word: ARRAY 16 OF CHAR; s: SHORTINT; i, low: INTEGER; l: LONGINT; ch: CHAR;

BEGIN
  In.Open; In.Name(word); s := MAX(SHORTINT); i := MAX(INTEGER); low := MIN(INTEGER); l := MAX(LONGINT);
  IF word = "add" THEN s := s + 1 (*TRAP add: overflow*)
  ELSIF word = "subtract" THEN i := low - 1 (*TRAP subtract: overflow*)
  ELSIF word = "multiply" THEN l := l * 2 (*TRAP multiply: overflow*)
  ELSIF word = "negate" THEN i := -low (*TRAP negate: overflow*)
  ELSIF word = "abs" THEN i := ABS(low) (*TRAP abs: overflow*)
  ELSIF word = "div" THEN i := low DIV (-1) (*TRAP div: overflow*)
  ELSIF word = "inc" THEN INC(s) (*TRAP inc: integer overflow: 32768 is outside -32768..32767*)
  ELSIF word = "dec" THEN DEC(low) (*TRAP dec: integer overflow: -2147483649 is outside -2147483648..2147483647*)
  ELSIF word = "short" THEN s := SHORT(i) (*TRAP short: integer overflow: 2147483647 is outside -32768..32767*)
  ELSIF word = "chr" THEN ch := CHR(s) (*TRAP chr: integer overflow: 32767 is outside 0..255*)
  END;
  ASSERT((LONG(s) + 1 = 32768) & (low + i = -1) & (low MOD (-1) = 0));
  FOR i := i - 1 TO i DO DEC(l) END; ASSERT(l = MAX(LONGINT) - 2);
  Out.String("passed"); Out.Ln
END Overflow.
