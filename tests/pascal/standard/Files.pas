program Files(input, output, stored, numbers, unnamed);
type Link = ^integer; Entry = record key: 0..9; target: Link end;
var
  stored, unnamed: text; numbers: file of real; entries: file of Entry; several: array [1..2] of text;
  e: Entry; i, j, sum: integer; x, y: real; c: char; digit: 0..9;
procedure show(var f: text);
begin
  reset(f);
  while not eof(f) do begin
    if eoln(f) then write('|') else write(f^);
    get(f)
  end;
  writeln
end;
function pick: integer;
begin j := j + 1; pick := j end;
procedure local;
var f: file of integer; k, n: integer;
begin
  rewrite(f); write(eof(f));
  for k := 1 to 3 do begin f^ := k * k; put(f) end;
  write(f, 16, 25); reset(f);
  while not eof(f) do begin read(f, n); write(n:3) end;
  rewrite(f); reset(f); writeln(eof(f))
end;
begin
  { The input has a byte order mark, CR LF line ends, and no end to its last line. }
  readln(i, digit, c); read(x, y); readln;
  writeln(i:1, digit:2, c:2, x:8:2, y:5:1, input^:2);
  while not eoln do begin read(c); output^ := c; put(output) end;
  read(c); writeln(ord(c):3, eof);
  rewrite(stored); writeln(stored, 'one', 2:2); writeln(stored); write(stored, 'last'); show(stored);
  rewrite(unnamed); write(unnamed, 0.1:25, 1e-310:25, ' 123456789012345678901234567890'); reset(unnamed);
  read(unnamed, x, y); write(x = 0.1, y = 1e-310); read(unnamed, x); writeln(x = 1.2345678901234568e29);
  rewrite(numbers);
  for i := 1 to 5000 do write(numbers, i);
  reset(numbers); x := 0;
  while not eof(numbers) do begin x := x + numbers^; get(numbers) end;
  writeln(x:1:1);
  local; local;
  rewrite(several[1]); rewrite(several[2]); j := 0;
  writeln(several[pick], 'a', 'b'); show(several[1]); show(several[2]);
  { Pointers that only a file holds stay alive. }
  rewrite(entries);
  for i := 1 to 1000 do begin e.key := i mod 10; new(e.target); e.target^ := i; write(entries, e) end;
  for i := 1 to 3000000 do new(e.target);
  reset(entries);
  while not eof(entries) do begin
    with entries^ do sum := sum + target^ + key;
    get(entries)
  end;
  writeln(sum:1)
end.
