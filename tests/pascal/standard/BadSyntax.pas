program BadSyntax(output);
var i: integer (*ERROR: expected ';'*)
  j: integer;
begin
  i = 1; (*ERROR: expected ':='*)
  if i > 0 j := 2; (*ERROR: expected then*)
  whlie i > 0 do i := i - 1; (*ERROR: did you mean while*)
  writeln((i + j) * 2; (*ERROR: expected ')'*)
  writeln(i)
end.
