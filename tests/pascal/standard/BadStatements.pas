program BadStatements(input, output);
label 1, 2,
  3; (*ERROR: marks no statement*)
var i, j, touched: integer; x: real;
procedure touch(var n: integer);
begin
  touched := 1;
  for i := 1 to 2 do; (*ERROR: var part of this very block*)
  for n := 1 to 2 do; (*ERROR: var part of this very block*)
  goto 1; (*ERROR: into a structured statement*)
2: goto 2 (*ERROR: not declared in this block*)
end;
begin
  if i then; (*ERROR: must be of type boolean, not integer*)
  goto 1; (*ERROR: into a structured statement*)
  goto 3;
  goto 4; (*ERROR: not declared*)
  while true do begin 1: goto 1 end;
2: ;
2: ; (*ERROR: already marks*)
  for x := 1 to 2 do; (*ERROR: ordinal*)
  for i := 'a' to 2 do; (*ERROR: the initial value*)
  for touched := 1 to 2 do; (*ERROR: a procedure may change it*)
  for i := 1 to 2 do begin
    i := 1; (*ERROR: while it controls*)
    touch(i); (*ERROR: while it controls*)
    read(i); (*ERROR: while it controls*)
    for i := 1 to 2 do (*ERROR: while it controls*)
  end;
  case x of 1: end; (*ERROR: ordinal*)
  case i of
    1, 1: ; (*ERROR: occurs twice*)
    'a': ; (*ERROR: not char*)
    j: (*ERROR: must be a constant*)
  end;
  with i do field := 1 (*ERROR: must be a record*)
end.
