program recursion(output);
const n = 13; twice = 26;
var
  column: array [0..n] of boolean;
  rising, falling: array [0..twice] of boolean;

function queens(row: integer): integer;
var c, found: integer;
begin
  if row = n then found := 1
  else begin
    found := 0;
    for c := 0 to n - 1 do
      if not column[c] and not rising[row + c] and not falling[row - c + n] then begin
        column[c] := true; rising[row + c] := true; falling[row - c + n] := true;
        found := found + queens(row + 1);
        column[c] := false; rising[row + c] := false; falling[row - c + n] := false
      end
  end;
  queens := found
end;

function partitions(rest, largest: integer): integer;
begin
  if rest = 0 then partitions := 1
  else if (rest < 0) or (largest = 0) then partitions := 0
  else partitions := partitions(rest - largest, largest) + partitions(rest, largest - 1)
end;

begin
  writeln(queens(0):1);
  writeln(partitions(82, 82):1)
end.
