program Traps(input, output);
type Digit = 0..9; Pair = array [1..2] of Digit; Vector(n: integer) = array [1..n] of char;
  Bits = bit packed record n: 0..5 end;
var way: string(20); s: string(4); ten: integer; two: Vector(2); three: Vector(3); p: ^Pair; b: Bits;
function chosen(name: string): boolean;
begin chosen := streq(way, name) end;
procedure copy(from: Vector; var into: Vector);
begin into := from end; (*TRAP parameter: type parameter 2, but its target has 3*)
procedure poke(var v: Vector);
begin v[3] := 'x' end; (*TRAP index: index 3 is outside 1..2*)
begin
  read(way); ten := 10; s := 'abc'; new(p);
  if chosen('parameter') then copy(two, three);
  if chosen('index') then poke(two);
  if chosen('component') then p^ := Pair(1, ten); (*TRAP component: 10 is outside 0..9*)
  if chosen('simple') then ten := Digit(ten); (*TRAP simple: 10 is outside 0..9*)
  if chosen('bits') then b.n := ten - 4; (*TRAP bits: 6 is outside 0..5*)
  if chosen('disposed') then begin dispose(p); p^[1] := 1 end; (*TRAP disposed: the pointer is NIL*)
  if chosen('assign') then s := way; (*TRAP assign: 6 characters does not fit string(4)*)
  if chosen('concat') then concat(s, s); (*TRAP concat: 6 characters*)
  if chosen('source') then substr(s, way, 2, 1, 3); (*TRAP source: no 3 characters from position 2*)
  if chosen('target') then substr(way, s, 1, 3, 3); (*TRAP target: 5 characters*)
  if chosen('getchar') then write(getchar(s, 4)); (*TRAP getchar: index 4 is outside 1..3*)
  if chosen('putchar') then putchar('x', s, 5); (*TRAP putchar: index 5 is outside 1..4*)
  if chosen('length') then begin s.length := ten; write(s) end; (*TRAP length: length field*)
  if chosen('append') then begin s.length := ten; concat('', s) end (*TRAP append: length field*)
end.
