program Braces(output);
var n: integer;
begin
  n := 1;
  if n > 0 then { n := 2; }; (*WARNING: braces make a comment*)
  (*WARNING: these statements never run*) if n > 0 then { writeln(n) }
  else { n := 3; }; (*WARNING: write begin ... end*)
  if n > 0 then { too large; give up } n := 0;
  if n > 0 then { as if n := 0 } n := n - n;
  for n := 1 to 2 do { nothing };
  while n > 9 do (* n := 0; *)
end.
