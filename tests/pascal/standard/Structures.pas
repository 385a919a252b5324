program Structures(output);
type
  Kind = (leaf, pair, other);
  Tree = ^Node;
  Node = record
    weight: real;
    case form: Kind of
      leaf: (letter: char);
      pair: (left, right: Tree);
      other: (case boolean of true: (whole: integer); false: (bytes: packed array [0..3] of 0..255))
  end;
  Word = packed array [1..5] of char;
  Empty = record end;
  Percent = -100..100;
var
  root, t: Tree; copy: Node; i, j: integer; nothing, too: ^Empty;
  grid, saved: array [-1..1, 'a'..'b'] of integer;
  tight: packed array [1..4] of Percent; loose: array [0..9] of Percent;
  a, b: Word; rows: array [1..2] of record n: integer end;
function grow(depth: integer): Tree;
var made: Tree;
begin
  if depth = 0 then begin new(made, leaf); made^.form := leaf; made^.letter := 'x' end
  else begin
    new(made, pair);
    with made^ do begin form := pair; left := grow(depth - 1); right := grow(depth - 1) end
  end;
  grow := made
end;
function leaves(t: Tree): integer;
begin
  with t^ do
    case form of
      leaf: leaves := ord(letter = 'x');
      pair: leaves := leaves(left) + leaves(right);
    end
end;
procedure put(var n: integer; value: integer);
begin n := value end;
begin
  { Pointers within variants keep their targets alive. }
  root := grow(12);
  for i := 1 to 60 do t := grow(14);
  writeln(leaves(root):1, root = t:6, root <> nil:6);
  dispose(grow(0), leaf);
  new(t, other, true); t^.form := other; put(t^.whole, 258); copy := t^; t^.bytes[3] := 1;
  writeln(copy.bytes[0]:2, copy.bytes[1]:2, t^.whole);
  for i := -1 to 1 do begin grid[i, 'a'] := i; grid[i]['b'] := 10 * i end;
  saved := grid; grid[1] := grid[-1];
  writeln(grid[1, 'b']:4, saved[1, 'b']:4);
  for i := 0 to 9 do loose[i] := 20 * i - 100;
  pack(loose, 3, tight); unpack(tight, loose, 6);
  for i := 0 to 9 do write(loose[i]:5);
  writeln;
  a := 'apple'; b := a; b[5] := 'y';
  writeln(a, b:6, a < b:6, a = 'apple':6, b <= a:6);
  { The record of a with statement is found once. }
  j := 1;
  with rows[j] do begin j := 2; n := 5 end;
  new(nothing); new(too);
  writeln(rows[1].n:1, rows[2].n:2, nothing = too:6)
end.
