program BadExpressions(input, output);
type Colour = (red, green); Digit = 0..9; Link = ^Cell;
  Cell = record count: integer; case tag: boolean of true, false: () end;
var
  i: integer; x: real; b: boolean; c: Colour; d: Digit; p: Link; q: ^integer; r: Cell;
  name: packed array [1..4] of char; one: array [1..2] of char; two: array [1..2] of char;
  s: set of Digit; tight: packed set of Digit; t: packed record n: integer end;
  f, g: text; numbers: file of integer; reals: array [1..4] of real;
function first: Link; begin first := p end;
procedure change(var n: integer); begin end;
procedure flag(var on: boolean); begin end;
procedure apply(function h(a, b: integer): real); begin end;
function apart(a: integer; b: integer): real; begin apart := 0 end;
procedure both(a, b: array [low..high: integer] of char);
begin
  low := 1; (*ERROR: must be a variable*)
  both(a, b) (*ERROR: cannot be passed on*)
end;
begin
  i := x; (*ERROR: trunc or round*)
  d := 10; (*ERROR: 10 is outside the range 0..9*)
  one := two; (*ERROR: written out separately*)
  name := 'abcde'; (*ERROR: exactly its length, 4*)
  f := g; (*ERROR: cannot be copied*)
  s := [1, 12]; (*ERROR: 12 is outside*)
  s := [1, red]; (*ERROR: must be of type integer, not Colour*)
  s := tight; (*ERROR: not packed set of Digit*)
  b := s < s; (*ERROR: '<' does not apply*)
  b := p = q; (*ERROR: Link and ^integer*)
  b := r = r; (*ERROR: Cell and Cell*)
  b := i > 0 and b; (*ERROR: bind more tightly*)
  b := red in s; (*ERROR: 'in' does not apply to Colour and set of Digit*)
  b := not i; (*ERROR: not does not apply to integer*)
  i := i div x; (*ERROR: integer and real*)
  i := i div 0; (*ERROR: division by zero*)
  i := i mod (-1); (*ERROR: must be positive*)
  i := maxint + 1; (*ERROR: does not fit*)
  c := succ(green); (*ERROR: does not fit the type Colour*)
  i := r.cuont; (*ERROR: did you mean count*)
  i := p.count; (*ERROR: write ^*)
  i := i[1]; (*ERROR: cannot be indexed*)
  i := i^; (*ERROR: pointer or a file*)
  one[3] := 'a'; (*ERROR: the index 3 is outside the range 1..2*)
  one[red] := 'a'; (*ERROR: the index must be of type integer*)
  i := first^.count; (*ERROR: result of a function*)
  first := nil; (*ERROR: only within that function*)
  i := change; (*ERROR: is a procedure, not a value*)
  first; (*ERROR: is a function, not a procedure*)
  r.count; (*ERROR: neither an assignment nor a call*)
  i := (1, 2); (*ERROR: list of values*)
  i := unknown + 1; (*ERROR: unknown is not declared*)
  x := unknown[2].field * 2;
  change; (*ERROR: takes 1 argument, but here there are none*)
  change(d); (*ERROR: of type integer, not Digit*)
  change((i)); (*ERROR: must be a variable*)
  change(t.n); (*ERROR: packed structure*)
  change(i:2); (*ERROR: field width*)
  with r do flag(tag); (*ERROR: tag field*)
  apply(apart); (*ERROR: does not match*)
  apply(sin); (*ERROR: that the program declares*)
  both(one, two); (*ERROR: same type*)
  both(name, name); (*ERROR: the argument for a must be of type array [low..high] of char, not packed array [1..4] of char*)
  i := trunc(i); (*ERROR: must be a real*)
  x := succ(x); (*ERROR: ordinal*)
  write; (*ERROR: at least 1 argument*)
  write(f); (*ERROR: at least 2 arguments*)
  write(c); (*ERROR: not Colour*)
  write(one); (*ERROR: written to a text file must be*)
  write(i:1:1); (*ERROR: only a real*)
  write(i:0); (*ERROR: at least 1*)
  write(numbers, 1:2); (*ERROR: field width*)
  write(numbers, x); (*ERROR: not real*)
  read(b); (*ERROR: not boolean*)
  readln(numbers); (*ERROR: a text file*)
  new(i); (*ERROR: a pointer*)
  new(p, true, true); (*ERROR: no further variant part*)
  pack(reals, 1, name) (*ERROR: same component type*)
end.
