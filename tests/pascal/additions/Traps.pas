{ The checks of the additions, and what a trap says about bad data. }
program Traps(input, output);
var way: string(20); s: string(3); f: text; i: integer; d: 0..9; c: 'a'..'z'; x: real;
  bytes: packed file of 0..255;
function chosen(name: string): boolean;
begin chosen := way = name end;
procedure holding(s: string);
begin rewrite(f, 'data.txt'); writeln(f, '1'); write(f, ' ', s); reset(f); readln(f) end;
begin
  read(way); s := 'ab';
  if chosen('index') then s[3] := 'c'; (*TRAP index: index 3 is outside 1..2*)
  if chosen('absent') then reset(f, 'absent.txt  '); (*TRAP absent: cannot open absent.txt:*)
  if chosen('blank') then rewrite(f, '  '); (*TRAP blank: the name of the file is empty*)
  if chosen('closed') then begin holding(''); close(f); get(f) end; (*TRAP closed: data.txt is not open*)
  if chosen('argument') then argv(1, s); (*TRAP argument: there is no argument 1*)
  if chosen('room') then argv(0, s); (*TRAP room: has room for 3*)
  if chosen('input') then read(i); (*TRAP input: input, after line 1: the end of the file*)
  if chosen('letter') then begin holding('x'); read(f, i) end; (*TRAP letter: data.txt, line 2, column 2: a number needs a digit here, but the file has 'x'*)
  if chosen('unseen') then begin holding(' 3'); read(f, x) end; (*TRAP unseen: line 2, column 2: a number needs a digit here, but the file has U+00A0*)
  if chosen('byte') then begin holding(chr(200)); read(f, i) end; (*TRAP byte: the byte 0xC8*)
  if chosen('range') then begin holding(' 10'); read(f, d) end; (*TRAP range: line 2, column 3: the value 10 is outside 0..9*)
  if chosen('char') then begin holding(''); read(f, c) end; (*TRAP char: column 1: the variable takes no character outside its subrange, but the file has ' '*)
  if chosen('packable') then begin holding(''); reset(bytes, 'data.txt'); get(bytes) end; (*TRAP packable: --pack-files*)
  if chosen('long') then begin holding('abcd'); read(f, s) end (*TRAP long: line 2, column 4: the rest of the line does not fit*)
end.
