MODULE Reals;
  (* For LibraryTest: writes each real of the input in two forms. *)
  IMPORT In, Out;
  VAR x: LONGREAL; i: LONGINT;
BEGIN
  In.LongReal(x);
  WHILE In.Done DO
    Out.LongReal(x, 0); Out.Char(" "); Out.Fixed(x, 0, i MOD 25); Out.Ln; INC(i); In.LongReal(x)
  END
END Reals.
