program FromPascal(output);
type
  point = record x, y: real; tag: char end;
  row = array [1..4] of integer;
var
  s: string(20);
  word: packed array [1..3] of char;
  p: point;
  r: row;
  n: integer;

function atoi(s: string): integer; external 'c';
function lengthOf(s: packed array [low..high: integer] of char): integer;
  external 'pascal_side.c' name 'length_of';
function cbrt(x: real): real; external 'm';
function nextChar(c: char): char; external '' name 'next_char';
function isOdd(n: integer): boolean; external '' name 'is_odd';
procedure mirror(p: point; var q: point); external '';
function count(r: row; n: integer; function test(n: integer): boolean): integer; external '';
function measure(function size(p: point; c: char): real): real; external '';

function isLarge(n: integer): boolean;
begin isLarge := n > 2 end;

function area(p: point; c: char): real;
begin area := p.x * p.y + ord(c) - ord(p.tag) end;

begin
  s := '1234'; s.length := 2; word := 'abc';
  writeln(atoi(s):1, ' ', atoi('567'):1, ' ', lengthOf(word):1, ' ', cbrt(8):3:1);
  writeln(ord(nextChar(chr(199))):1, ' ', ord(nextChar(chr(255))):1, ' ', ord(isOdd(3)):1);
  p.x := 1; p.y := 2; p.tag := 'p'; mirror(p, p);
  writeln(p.x:3:1, ' ', p.y:3:1, ' ', p.tag);
  for n := 1 to 4 do r[n] := 2 * n - 1;
  writeln(count(r, 4, isLarge):1, ' ', count(r, 4, isOdd):1, ' ', measure(area):4:1)
end.
