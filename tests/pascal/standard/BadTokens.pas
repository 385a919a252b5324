program BadTokens(output);
begin
  if true then writeln; else writeln; (*ERROR: else cannot follow*)
  writeln(1 ? 2); (*ERROR: has no meaning*)
  (*ERROR: no closing quote*) writeln('open);
  (*ERROR: never closed*) { open
end.
