MODULE BeforeAnOpenString;
  (* A string without an end does not hide the syntax errors before it. *)
  VAR x: INTEGER; s: ARRAY 8 OF CHAR;
BEGIN
  IF x > 0 x := 1 END; (*ERROR: expected THEN*)
  x := 2; x := 3; x := 4;
  s := "open; (*ERROR: no closing quote*)
  x := 5; x++ (*ERROR: INC(x)*)
END BeforeAnOpenString.
