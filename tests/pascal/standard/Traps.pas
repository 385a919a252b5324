program Traps(input, output, absent, unnamed);
type Colour = (red, green); Digit = 0..9; Index = 1..3;
var
  way: string(20); ten, zero, most, i: integer; x: real; c: Colour; d: Digit; undefined: Index;
  row: array [1..3] of integer; tight: packed array [1..2] of integer; wide: array [0..3] of integer;
  digits: set of Digit; bytes: set of 0..255; p: ^integer; f, absent, unnamed: text; g: file of integer;
  pun: record case boolean of true: (any: integer); false: (narrow: Index) end;
function chosen(name: string): boolean;
begin chosen := streq(way, name) end;
function lazy: integer;
begin if zero = 1 then lazy := 1
end; (*TRAP result: without having assigned its result*)
procedure take(n: Digit);
begin end;
procedure open(var a: array [low..high: Index] of integer);
begin a[high + 1] := 0 end; (*TRAP conformant: index 4 is outside 1..3*)
procedure pass(var a: array [low..high: integer] of integer);
begin open(a) end; (*TRAP bounds: 0 is outside 1..3*)
procedure holding(s: string);
begin rewrite(f); write(f, s); reset(f) end;
begin
  read(way); ten := 10; most := maxint; c := green; pun.any := 1000;
  if chosen('index') then row[ten] := 1; (*TRAP index: index 10 is outside 1..3*)
  if chosen('undefined') then row[undefined] := 1; (*TRAP undefined: index 0*)
  if chosen('punned') then row[pun.narrow] := 1; (*TRAP punned: index 1000*)
  if chosen('control') then for i := 1 to 4 do row[i] := 1; (*TRAP control: index 4*)
  if chosen('conformant') then open(row);
  if chosen('bounds') then pass(wide);
  if chosen('nil') then i := p^; (*TRAP nil: the pointer is NIL*)
  if chosen('dispose') then dispose(p); (*TRAP dispose: the pointer is NIL*)
  if chosen('subrange') then d := ten; (*TRAP subrange: the value 10 is outside 0..9*)
  if chosen('successor') then begin d := 9; d := d + 1 end; (*TRAP successor: 10 is outside*)
  if chosen('argument') then take(-ten); (*TRAP argument: -10 is outside*)
  if chosen('limit') then for d := 0 to ten do; (*TRAP limit: 10 is outside*)
  if chosen('add') then i := most + 1; (*TRAP add: overflow*)
  if chosen('subtract') then i := -most - 2; (*TRAP subtract: overflow*)
  if chosen('multiply') then i := most div 9 * ten; (*TRAP multiply: overflow*)
  if chosen('negate') then i := -(-most - 1); (*TRAP negate: overflow*)
  if chosen('abs') then i := abs(-most - 1); (*TRAP abs: overflow*)
  if chosen('sqr') then i := sqr(most); (*TRAP sqr: overflow*)
  if chosen('quotient') then i := (-most - 1) div (zero - 1); (*TRAP quotient: overflow*)
  if chosen('div') then i := 1 div zero; (*TRAP div: zero*)
  if chosen('slash') then x := 1 / zero; (*TRAP slash: zero*)
  if chosen('mod') then i := 1 mod zero; (*TRAP mod: zero*)
  if chosen('modulus') then i := 1 mod (-ten); (*TRAP modulus: must be positive, but is -10*)
  if chosen('sqrt') then x := sqrt(-ten); (*TRAP sqrt: negative*)
  if chosen('ln') then x := ln(zero); (*TRAP ln: not positive*)
  if chosen('trunc') then i := trunc(most + 1.0); (*TRAP trunc: the real number is too large for an integer*)
  if chosen('round') then i := round(most + 0.5); (*TRAP round: the real number is too large for an integer*)
  if chosen('chr') then write(chr(26 * ten)); (*TRAP chr: 260 is outside 0..255*)
  if chosen('succ') then c := succ(c); (*TRAP succ: 2 is outside 0..1*)
  if chosen('pred') then c := pred(pred(c)); (*TRAP pred: -1 is outside 0..1*)
  if chosen('case') then case ten of 1: end; (*TRAP case: no CASE label matches 10*)
  if chosen('result') then i := lazy;
  if chosen('element') then digits := digits + [ten]; (*TRAP element: 10 is outside 0..9*)
  if chosen('members') then digits := [5..ten]; (*TRAP members: 10 is outside 0..9*)
  if chosen('set') then begin bytes := [200]; digits := bytes end; (*TRAP set: outside the base type*)
  if chosen('pack') then pack(row, ten - 7, tight); (*TRAP pack: index 4*)
  if chosen('unpack') then unpack(tight, row, zero); (*TRAP unpack: index 0*)
  if chosen('unwritten') then reset(f); (*TRAP unwritten: never been written*)
  if chosen('unopened') then write(f, 1); (*TRAP unopened: undefined*)
  if chosen('eof') then write(eof(g)); (*TRAP eof: undefined*)
  if chosen('absent') then reset(absent); (*TRAP absent: cannot open absent.txt*)
  if chosen('unnamed') then reset(unnamed); (*TRAP unnamed: gives no name*)
  if chosen('reading') then writeln(input); (*TRAP reading: cannot be written*)
  if chosen('writing') then get(output); (*TRAP writing: cannot be read*)
  if chosen('end') then begin rewrite(g); reset(g); read(g, i) end; (*TRAP end: end of the file*)
  if chosen('eoln') then begin readln; write(eoln) end; (*TRAP eoln: end of the file*)
  if chosen('letter') then begin holding('-x'); read(f, i) end; (*TRAP letter: the file has 'x'*)
  if chosen('point') then begin holding('1.'); read(f, x) end; (*TRAP point: the end of a line*)
  if chosen('large') then begin holding('2147483648'); read(f, i) end; (*TRAP large: too large*)
  if chosen('huge') then begin holding('1e999'); read(f, x) end; (*TRAP huge: too large*)
  if chosen('digit') then begin holding('10'); read(f, d) end; (*TRAP digit: 10 is outside*)
  if chosen('width') then write(1:zero); (*TRAP width: at least 1*)
  if chosen('places') then write(x:1:zero) (*TRAP places: at least 1*)
end.
