MODULE OtherLanguages;
  (* Habits from Pascal and C. *)
  VAR i: INTEGER; p, q: BOOLEAN;
BEGIN
  IF i <> 0 THEN i := 1 END; (*ERROR: write '#'*)
  i := 2; i := 3;
  IF p AND q THEN i := 1 END; (*ERROR: write '&'*)
  i := 2; i := 3;
  IF NOT p THEN i := 1 END; (*ERROR: write '~'*)
  i := 2; i := 3;
  IF i == 0 THEN i := 1 END; (*ERROR: write '='*)
  i := 2; i := 3
END OtherLanguages.
