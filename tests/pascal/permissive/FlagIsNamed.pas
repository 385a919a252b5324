{ The first error names the flag, since the whole file is valid with it. }
program FlagIsNamed(output);
var f: packed file of char;
begin
  writeln(f) (*ERROR: --permissive accepts them*)
end.
