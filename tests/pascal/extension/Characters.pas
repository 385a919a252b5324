program Characters(output);
{ A character serves as a string wherever it lies, and the rest of a converted string is zero. }
type Ten = string(10);
var r: bit packed record flag: boolean; c: char; digit: '0'..'9'; rest: 0..3 end;
    s: string(20);

procedure tail(t: Ten);
  var i, sum: integer;
begin
  sum := 0;
  for i := length(t) + 1 to 10 do sum := sum + ord(t.text[i]);
  writeln(t, ' ', sum:1)
end;

procedure twice(t: string);
  var i: integer;
begin
  for i := 1 to 2 do begin tail(t); t := 'x' end
end;

begin
  r.flag := true; r.c := 'A'; r.digit := '7'; r.rest := 3;
  s := r.c; concat(r.digit, s);
  writeln(s, pos(r.digit, s):2, streq(r.c, 'A'));
  s := 'abcdefghij'; twice(s)
end.
