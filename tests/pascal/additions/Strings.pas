{ Short literals, reading into arrays, and indices and operators on strings, as in ISO 10206. }
program Strings(input, output);
const fruit = 'pear'; letter = 'x'; nothing = '';
type
  Name = packed array [1..6] of char;
  Tag(width: integer) = record caption: string(width) := 'none'; after: integer end;
var n: Name; loose: array [0..2] of char; s: string(8); t: Tag(4); list: array [1..2] of string(3); i: integer;
procedure show(n: Name);
begin write('[', n, ']') end;
function change: integer;
begin s := 'new'; n := 'new'; i := 2; change := 1 end;
function letterOf(k: integer): char;
begin i := 2; letterOf := 'k' end;
procedure local;
var wide: Tag(40);
begin writeln(t.caption, wide.caption, wide.after:2) end;
begin
  n := 'oak'; show(n); show(letter); show(''); show(fruit); writeln(nothing, '');
  writeln(n = 'oak', 'oak' < n, n > 'o', 'ab' < 'abc', n <> '');
  read(n); show(n); readln(n); show(n); readln(loose); writeln(loose[1], loose[2], '|');
  s := 'apple'; s[1] := 'A'; writeln(s, s[5], s < 'B', 'Apple ' = s, s >= fruit, s <> n, s > '');
  writeln(fruit.length:1, fruit.text[2], letter.length:1, nothing.length:1);
  with fruit do writeln(length:1);
  local;
  s := 'old'; write(getchar(s, change));
  s := 'old'; write(s:change);
  s := 'k'; list[1] := 'k'; write(s = list[change]);
  i := 1; list[i] := letterOf(0); writeln(length(list[2]):2)
end.
