program BadExtension(output);
type Early = ^Late;
var e: Early; i: integer;
procedure tooSoon;
begin new(e) end; (*ERROR: declared only further on*)
type
  Late = char; Digit = 0..9; Pair = array [1..2] of Digit; Name = packed array [1..4] of char;
  Shape = record case round: boolean of true: (radius: real); false: () end;
  Row(n: Digit) = array [1..n] of char;
  Simple(n: integer) = integer; (*ERROR: array or a record*)
  Ranged(n: integer) = record count: 0..n end; (*ERROR: only give the bound of an array*)
  Modular(n: integer) = array [0..n mod 2] of char; (*ERROR: combine type parameters only by*)
  Fractional(x: real) = record end; (*ERROR: ordinal*)
  Flags = bit packed set of Digit; (*ERROR: only a record*)
const
  Origin = Pair(0, 0);
  Moving = i + 1; (*ERROR: must be a constant*)
  Short = Pair(1); (*ERROR: Pair needs 2 values, but here there is 1*)
  Beyond = Pair(1, 10); (*ERROR: 10 is outside*)
  Clipped = Name('abc'); (*ERROR: needs 4 values*)
  Extra = Shape(false, 1.0); (*ERROR: needs 1 value,*)
  Open = Row('a'); (*ERROR: has no constructor*)
var
  unbound: Row; (*ERROR: as in Row(n)*)
  empty: Row(0); (*ERROR: greater than the upper bound*)
  large: Row(10); (*ERROR: 10 is outside*)
  varying: Row(i); (*ERROR: must be a constant*)
  plain: Pair(1); (*ERROR: has no parameters*)
  computed: integer := integer(i); (*ERROR: must be a constant*)
  two: Row(2); three: Row(3); s: string(3); x: Shape;
procedure local(var r: Row);
var n: integer := integer(1); (*ERROR: global level*)
  same: array [1..upper(r)] of char; (*ERROR: must be a constant*)
begin
  i := coerce(integer, r) (*ERROR: cannot be coerced*)
end;
begin
  Origin[i] := 1; (*ERROR: must be a variable*)
  Pair(1, 2)[1] := 1; (*ERROR: must be a variable*)
  x := Shape(i > 0, 1.0); (*ERROR: selects a variant must be a constant*)
  two := three; (*ERROR: Row(2), not Row(3)*)
  local(s); (*ERROR: Row, not string(3)*)
  i := coerce(integer, 'a'); (*ERROR: integer has 4 bytes and char has 1*)
  i := upper(i); (*ERROR: an array*)
  s := 'four'; (*ERROR: 4 characters does not fit string(3)*)
  concat(s, 'abc'); (*ERROR: of type string*)
  while true do exit (*ERROR: within a loop statement*)
end.
