program Conformant(output);
type Colour = (red, green, blue);
var
  a, b: array [-1..1] of integer; long: array [1..5000] of integer;
  m: array [1..2, green..blue] of real; i: integer;
procedure add(var x, y: array [low..high: integer] of integer);
var k: integer;
begin
  for k := low to high do x[k] := x[k] + y[k];
  y := x
end;
function drain(x: array [low..high: integer] of integer): integer;
var total: integer;
  procedure take(k: integer);
  begin if k <= high then begin total := total + x[k]; x[k] := 0; take(k + 1) end end;
begin take(low); drain := total end;
procedure fill(var row: array [first..last: Colour] of real; base: integer);
var c: Colour;
begin for c := first to last do row[c] := base + ord(c) / 10 end;
procedure table(var x: array [top..bottom: integer; left..right: Colour] of real;
  procedure each(var r: array [f..l: Colour] of real; n: integer));
var k: integer;
begin
  for k := top to bottom do each(x[k], k);
  writeln(x[top, left]:4:1, x[bottom][right]:4:1)
end;
procedure say(s: packed array [one..n: integer] of char);
var k: integer;
begin
  for k := n downto one do write(s[k]);
  writeln(n:2, s:7)
end;
begin
  for i := -1 to 1 do begin a[i] := i; b[i] := 10 end;
  for i := 1 to 5000 do long[i] := 1;
  add(a, b);
  writeln(b[-1]:3, drain(a):3, drain(a):3, drain(long):5, long[5000]:2);
  table(m, fill);
  say('stop'); say('drawer')
end.
