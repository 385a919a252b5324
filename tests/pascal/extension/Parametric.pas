program Parametric(input, output);
{ Sections 2.6 and 2.7. }
type
  Vector(n: integer) = array [0..n - 1] of real;
  Grid(rows, columns: integer) = array [1..rows] of Vector(columns);
  Counts(first, last: char) = packed array [first..last] of 0..255;
  Shelf(size: 1..50) = record
    flags: array [1..size] of boolean;
    total: real;
    title, spare: string(size);
    links: array [1..size] of ^integer;
    case sorted: boolean of true: (keys: array [1..2 * size] of char); false: (other: integer)
  end;
  Line = string(12);
  Small = Vector(2);
const Greeting = Line('hello'); Exact = Line(2, 'hi there    ');
var
  g: Grid(2, 3); v: Small; w: Vector(2) := (8, 9); tally: Counts('a', 'c'); narrow: Shelf(3); wide: Shelf(9);
  s: Line; t: string(5); p: ^string(4); word: packed array [1..4] of char; lines: file of Line;
procedure number(var v: Vector; from: integer);
var i: integer;
begin for i := lower(v) to upper(v) do v[i] := from + i end;
procedure rows(var g: Grid; procedure each(var v: Vector; from: integer));
var i: integer;
begin for i := lower(g) to upper(g) do each(g[i], 10 * i) end;
procedure copy(from: Vector; var into: Vector);
begin into := from; from[0] := -1 end;
procedure count(var c: Counts);
begin c[upper(c)] := ord(upper(c)) - ord(lower(c)) end;
procedure stock(var s: Shelf; name: string);
  procedure finish;
  begin with s do begin sorted := true; keys[upper(keys)] := '$'; spare := title end end;
begin
  s.flags[upper(s.flags)] := true; s.total := upper(s.title.text); assign(name, s.title);
  new(s.links[2]); s.links[2]^ := length(name); finish
end;
procedure shout(s: Line);
begin concat('!', s); write(s) end;
begin
  rows(g, number); v := Small(1, 2); copy(w, v); count(tally);
  writeln(g[1, 0]:5:1, g[2][2]:5:1, v[1]:4:1, w[0]:4:1, tally['c']:2, upper(g[1]):2);
  stock(narrow, 'x'); stock(wide, Greeting);
  with narrow do writeln(flags[3], total:4:1, spare:2, links[2]^:2, keys[6]:2);
  with wide do writeln(flags[9], total:4:1, spare:6, links[2]^:2, keys[18]:2);
  s := Greeting; concat(s, s); t := ''; word := 'word';
  writeln(s, length(s):3, length(t):2, s:3, '|', t:2, '|', Exact, length(Exact):2);
  writeln(pos('lo', s):1, pos('h', s):2, pos('', s):2, pos(s, 'hello'):2, pos(getchar(s, 5), word):2);
  assign(word, t); substr(s, t, 1, 4, 2); write(t); substr(t, t, 1, 2, 3); putchar('W', t, 1); writeln(t:6);
  writeln(streq(t, t), strlt('ab', 'abc'), strle('b', 'ab'), strgt(chr(200), 'z'), strge('', t), strne('a', 'a '));
  t.length := 2; shout(t); shout('a'); new(p); p^ := word; writeln(p^, t);
  rewrite(lines); read(s); write(lines, s, 'typed'); readln; readln(t); reset(lines);
  writeln(lines^, '|', length(t):1); get(lines); read(lines, t); writeln(t)
end.
