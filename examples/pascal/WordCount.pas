program WordCount(input, output);
{ The 1978 extension: lists the words of the input with their frequencies.
  puck run WordCount.pas Tally.pas < WordCount.in }

import
  type Word = string(40);
  procedure note(w: Word); external;
  procedure each(procedure visit(w: Word; count: integer)); external;
end;

const
  Capitals = ['A'..'Z'];
  Letters = Capitals + ['a'..'z'];

procedure readWord(var w: Word);
var c: char;
begin
  w := '';
  loop
    read(c);
    if not (c in Letters) then exit;
    if c in Capitals then c := chr(ord(c) - ord('A') + ord('a'));
    concat(c, w)
  end
end;

procedure show(w: Word; count: integer);
begin
  writeln(count:4, ' ', w)
end;

var w: Word;

begin
  while not eof do begin
    readWord(w);
    if length(w) > 0 then note(w)
  end;
  each(show)
end.
