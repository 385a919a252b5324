(* Open arrays of several dimensions can be assigned if their rows are equally long. *)
MODULE OpenGrids;
  IMPORT Out;
  VAR fixed: ARRAY 2, 3 OF INTEGER; first, second: POINTER TO ARRAY OF ARRAY OF INTEGER;
BEGIN
  fixed[1, 2] := 7; NEW(first, 2, 3); NEW(second, 2, 3);
  first^ := fixed; INC(first[1, 2]); second^ := first^; INC(second[1, 2]); fixed := second^;
  Out.Int(fixed[1, 2], 0); Out.Int(LSR(-1, 16), 6); Out.Ln;
  NEW(second, 2, 4); second^ := first^ (*TRAP: an array of 3 elements does not fit an array of 4*)
END OpenGrids.
