program sieve(output);
const most = 500000; size = 18000;
type line = array [0..size] of integer;
var
  crossed: array [0..most] of boolean;
  a, b: line;
  rows: array [0..1] of line;
  i, total: integer;

include 'random.inc';

function primes(limit: integer): integer;
var i, j, count: integer;
begin
  for i := 0 to limit do crossed[i] := false;
  i := 2;
  while i * i <= limit do begin
    if not crossed[i] then begin
      j := i * i;
      while j <= limit do begin crossed[j] := true; j := j + i end
    end;
    i := i + 1
  end;
  count := 0;
  for i := 2 to limit do
    if not crossed[i] then count := count + 1;
  primes := count
end;

procedure extend(var above, row: line; letter: integer);
var j: integer;
begin
  for j := 1 to size do
    if letter = b[j] then row[j] := above[j - 1] + 1
    else if row[j - 1] > above[j] then row[j] := row[j - 1]
    else row[j] := above[j]
end;

begin
  state := 1; total := 0;
  for i := 0 to 899 do total := total + primes(most - i);
  writeln(total:1);
  for i := 1 to size do begin a[i] := below(26); b[i] := below(26) end;
  for i := 1 to size do extend(rows[(i - 1) mod 2], rows[i mod 2], a[i]);
  writeln(rows[size mod 2][size]:1)
end.
