(* Inline C gets one message, however much of it there is. *)
MODULE BadInlineC;
  PROCEDURE -includes '#include <stdio.h>'; (*ERROR: inline C*)
  PROCEDURE -put* (ch: CHAR) "putchar(ch)";
BEGIN put("x")
END BadInlineC.
