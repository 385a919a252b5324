{ What compilers from before the standard let through. }
program Liberties(output);
type Form = (dot, ring, bar); Lines = packed file of char;
var step, n: integer; notes: Lines; s: record case kind: Form of ring: (radius: integer) end;
procedure outer;
begin for step := 1 to 3 do write(step:1) end;
procedure parameters(byValue: integer; var byReference: integer);
begin for byValue := 1 to 2 do for byReference := 1 to 2 do write(n:1) end;
procedure disturb;
begin step := 9 end;
procedure captured;
var k: integer;
  procedure inner; begin for k := 1 to 2 do end;
begin inner; write(k:1) end;
procedure greet(var f: Lines);
begin writeln(f, 'hi', 12:4) end;
begin
  outer; parameters(0, n); captured;
  for step := 1 to 2 do begin write(step:2); disturb; write(step:1) end;
  for n := 1 to 3 do case n of 1: write(' one'); others: write(' rest'); 3: write(' three') end;
  s.kind := ring; s.radius := 3; writeln(s.radius:2);
  rewrite(notes); greet(notes); reset(notes); get(notes); get(notes); read(notes, n);
  writeln(n:1, eoln(notes)); greet(output)
end.
