{ Files by name, with a status; the arguments; and halt, which writes all files out. }
program NamedFiles(input, output);
type Holder = record f: text end;
var
  f, g: text; numbers: file of integer; tight: packed array [1..12] of char;
  loose: array [1..12] of char; s: string(20); status, n: integer; p: ^Holder;
procedure save(n: integer);
var local: array [1..2] of text;
begin rewrite(local[2], 'local.txt'); writeln(local[2], n) end;
begin
  tight := 'a.txt'; rewrite(f, tight); writeln(f, 41); flush(f);
  loose[1] := 'a'; loose[2] := '.'; loose[3] := 't'; loose[4] := 'x'; loose[5] := 't';
  reset(g, loose, status); read(g, n); writeln(status:1, n:3);
  close(f); close(f); reset(f); read(f, n); writeln(n:1);
  reset(g, 'absent/file', status); write(status <> 0);
  reset(g, '.', status); write(status <> 0);
  rewrite(g, '', status); write(status <> 0);
  tight[2] := chr(0); rewrite(g, tight, status); writeln(status <> 0);
  s := 'n'; rewrite(numbers, s); write(numbers, 5, 6); reset(numbers, 'n'); get(numbers);
  writeln(numbers^:1);
  { More than a process may have open, unless each is closed with its variable. }
  for n := 1 to 1100 do begin save(n); new(p); reset(p^.f, 'local.txt'); dispose(p) end;
  reset(input, 'local.txt'); read(n); close(input);
  rewrite(output, 'out.txt'); writeln(n + 1); close(output);
  reset(f, 'out.txt'); read(f, n); readln(s); writeln(n:1, ' ', s);
  argv(1, s); argv(2, tight); writeln(argc:1, ' ', s, ' [', tight, ']');
  if n > 0 then halt;
  writeln('not reached')
end.
