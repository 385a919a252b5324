{ An operation that constants make wrong is an error only when it is run. }
program ConstantErrors(input, output);
label 1;
const zero = 0; ten = 10;
var way: string(20); i, k: integer; d: 0..9; row: array [1..3] of integer; digits: set of 0..9; s: string(2);
function chosen(name: string): boolean;
begin chosen := streq(way, name) end;
procedure split;
begin i := i div zero end; (*TRAP div: zero*)
begin
  read(way);
  if (zero > 0) and (1 div zero > 0) then i := 1 mod zero;
  while zero > 0 do i := trunc(1e30);
  for k := 1 to zero do d := -1;
  if chosen('div') then split;
  if chosen('mod') then i := 1 mod (-ten); (*TRAP mod: must be positive*)
  if chosen('overflow') then i := maxint + 1; (*TRAP overflow: overflow*)
  if chosen('range') then d := ten; (*TRAP range: 10 is outside 0..9*)
  if chosen('chr') then write(chr(256)); (*TRAP chr: 256 is outside*)
  if chosen('index') then row[ten] := 1; (*TRAP index: index 10*)
  if chosen('set') then digits := [1, ten]; (*TRAP set: outside the base type*)
  if chosen('far') then digits := [100000]; (*TRAP far: outside the base type*)
  if chosen('string') then s := 'abc'; (*TRAP string: does not fit*)
  if chosen('width') then write(1:zero); (*TRAP width: at least 1*)
  if not chosen('skipped') then goto 1;
  i := 1 div zero; (*TRAP skipped: zero*)
1: end.
