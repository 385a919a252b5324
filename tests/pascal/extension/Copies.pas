program Copies(output);
{ A value parameter keeps its value, whatever shape it has and however its original is changed. }
type
  Pair = array [1..2] of real;
  Whole = array [1..2] of integer;
  Tight = packed record c: char; n: integer end;
  Bits = bit packed record n: 0..16777215; x: real end;
  Either = record case boolean of true: (reals: Pair); false: (integers: Whole) end;
  Open(size: integer) = record n: integer; items: array [1..size] of char end;
var t: Tight; b: Bits; e: Either; o: Open(2); zeros: Whole;
procedure tightly(copy: Tight);
begin t.n := 0; write(copy.n:2) end;
procedure bitwise(copy: Bits);
begin b.n := 0; write(copy.n:2) end;
procedure variant(copy: Either);
begin e.reals := Pair(4, 4); write(copy.reals[1]:4:1) end;
procedure part(copy: Pair);
begin e.integers := zeros; write(copy[1]:4:1) end;
procedure openly(copy: Open);
begin o.n := 0; write(copy.n:2) end;
begin
  t.n := 1; b.n := 2; e.reals[1] := 3; o.n := 5;
  tightly(t); bitwise(b); variant(e); part(e.reals); openly(o);
  writeln
end.
