program EarlyLoads(input, output);
{ A guard must not read an element whose index check it cannot make. }
type Vector(n: integer) = array [1..n] of real;
var v: Vector(4); counts: array [1..8] of integer; result, k, last: integer;

{ The bound of x is in the frame, and for all that the pass knows, total may lie there too. }
procedure sum(var x: Vector; var total: integer; k, last: integer);
  var i: integer;
  procedure show; begin writeln(total:1, ' of ', upper(x):1) end;
begin
  total := 0;
  for i := 1 to last do
  begin
    counts[i] := i;
    if k <= upper(x) then total := total + trunc(x[k])
  end;
  show
end;

begin
  v[2] := 6.5;
  while not eof do begin readln(k, last); sum(v, result, k, last) end
end.
