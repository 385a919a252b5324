{ With --strict, the extension of 1978 stays. }
program Reports(output);
const Size = 2 * 2; Low = 1;
type Row(n: integer) = array [-Low..n] of char; Pair = array [1..2] of integer;
var r: Row(Size); p: Pair := Pair(1, 2); s: string(Size) := 'ab';
begin
  loop concat('c', s); if length(s) = Size then exit end;
  writeln(s, upper(r):2, p[2]:2)
end.
