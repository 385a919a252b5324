MODULE NotInTheLanguage;
  (* Forms that parse, so that the message can say more than a syntax error would. *)
  VAR i: INTEGER; p: ANYPTR; s: ARRAY 4 OF CHAR;
    x: LONGREAL; (*ERROR: Component Pascal has no LONGREAL*)

  PROCEDURE F (): INTEGER;
  BEGIN i := 1
    RETURN i (*ERROR: put ';' or BEGIN before it*)
  END F;

  PROCEDURE P;
  END Q; (*ERROR: the name after END is Q, but this is the end of P*)

  VAR late: INTEGER; (*ERROR: must come before the procedures*)

BEGIN
  i := 2 * -i; (*ERROR: has no sign after an operator*)
  WHILE i > 0 DO DEC(i) ELSIF i < 0 DO INC(i) END; (*ERROR: no ELSIF in a WHILE*)
  CASE p OF ANYPTR: END; (*ERROR: use WITH*)
  COPY("a", s); (*ERROR: Component Pascal has no COPY*)
  late := 0
END Other. (*ERROR: this is the end of NotInTheLanguage*)
