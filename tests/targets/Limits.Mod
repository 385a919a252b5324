MODULE Limits;
  IMPORT In;

  VAR word: ARRAY 16 OF CHAR; n: LONGINT; large: POINTER TO ARRAY OF ARRAY OF LONGINT;

  PROCEDURE Down (n: LONGINT): LONGINT; BEGIN RETURN Down(n + 1) DIV 2 END Down; (*TRAP deep: stack overflow*)

  PROCEDURE Copy (s: ARRAY OF CHAR); BEGIN s[0] := "x"; Copy(s); word[0] := s[1] END Copy; (*TRAP copies: stack overflow*)

BEGIN
  In.Name(word);
  IF word = "deep" THEN n := Down(0); word[0] := CHR(n)
  ELSIF word = "copies" THEN Copy(word)
  ELSE NEW(large, 2000000, 2000000); large[1, 1] := 1 (*TRAP large: out of memory*)
  END
END Limits.
