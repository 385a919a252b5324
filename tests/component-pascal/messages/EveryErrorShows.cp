MODULE EveryErrorShows;
  (* Checking goes on after a habit of another language, and it hides no error before it. *)
  VAR x: INTEGER; b: BOOLEAN;
BEGIN
  b := 1; (*ERROR: cannot assign*)
  b := x != 1; (*ERROR: write '#'*)
  b := x <> 1; (*ERROR: write '#'*)
  x += 1; (*ERROR: INC(x, 1)*)
  x := 0x1F; (*ERROR: write 1FH*)
  b := NOT b; (*ERROR: write '~'*)
  (*ERROR: a comment is written*) // note
  x := TRUE (*ERROR: cannot assign*)
END EveryErrorShows.
