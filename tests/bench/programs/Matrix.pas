program matrices(output);
const n = 250;
type matrix = array [1..n, 1..n] of real;
var a, b, c: matrix; turn: integer;

include 'random.inc';

procedure fill(var m: matrix);
var i, j: integer;
begin
  for i := 1 to n do
    for j := 1 to n do m[i, j] := below(100)
end;

procedure addproduct(var a, b, c: matrix);
var i, j, k: integer; x: real;
begin
  for i := 1 to n do
    for k := 1 to n do begin
      x := a[i, k];
      for j := 1 to n do c[i, j] := c[i, j] + x * b[k, j]
    end
end;

procedure spread(var old, next: matrix);
var i, j: integer;
begin
  for i := 2 to n - 1 do
    for j := 2 to n - 1 do
      next[i, j] := (old[i - 1, j] + old[i + 1, j] + old[i, j - 1] + old[i, j + 1]) * 0.25
end;

begin
  state := 1;
  fill(a); fill(b); fill(c);
  for turn := 1 to 100 do addproduct(a, b, c);
  writeln(trunc(c[8, 10]):1);
  for turn := 1 to 7500 do begin spread(a, b); spread(b, a) end;
  writeln(trunc(a[8, 10] * 1000000):1)
end.
