{ A valid program keeps its meaning: its packed file of char has no lines, and others is a constant. }
program StandardMeanings(output);
const others = 2;
var f: packed file of char; c: char; count: integer;
begin
  rewrite(f); write(f, 'a', chr(10), 'b'); reset(f); count := 0;
  while not eof(f) do begin read(f, c); write(ord(c):3); count := count + 1 end;
  writeln;
  case count of others: end (*TRAP: no CASE label matches 3*)
end.
