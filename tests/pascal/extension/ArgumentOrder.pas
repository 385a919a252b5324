program ArgumentOrder(output);
{ A value argument is taken before a function in a later one changes it, whatever its size. }
type Vector(n: integer) = array [1..n] of integer;
var s: string(9); v: Vector(2);

function spoil: integer; begin s := 'changed'; v[2] := 0; spoil := 1 end;
procedure showText(t: string; n: integer); begin writeln(t, n:2) end;
procedure showLast(x: Vector; n: integer); begin writeln(x[upper(x)]:1, n:2) end;

procedure pass(var t: string; var x: Vector);
begin
  t := 'before'; showText(t, spoil);
  x[2] := 5; showLast(x, spoil)
end;

begin
  s := 'before'; showText(s, spoil);
  pass(s, v)
end.
