{ A lone CR ends a line of an external text file. }
program LoneCarriageReturnEndsLine(input, output);
var n, sum: integer;
begin sum := 0; while not eof do begin readln(n); sum := sum + n end; writeln(sum:1) end.
