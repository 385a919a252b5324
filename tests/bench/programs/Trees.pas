program trees(output);
type
  tree = ^node;
  node = record left, right: tree end;
var kept, t: tree; depth, rounds, i, total: integer;

function grow(depth: integer): tree;
var t: tree;
begin
  new(t);
  if depth > 0 then begin t^.left := grow(depth - 1); t^.right := grow(depth - 1) end
  else begin t^.left := nil; t^.right := nil end;
  grow := t
end;

function count(t: tree): integer;
begin
  if t^.left = nil then count := 1 else count := 1 + count(t^.left) + count(t^.right)
end;

procedure drop(t: tree);
begin
  if t <> nil then begin drop(t^.left); drop(t^.right); dispose(t) end
end;

begin
  kept := grow(17);
  depth := 4; rounds := 262144;
  while depth <= 16 do begin
    total := 0;
    for i := 1 to rounds do begin t := grow(depth); total := total + count(t); drop(t) end;
    writeln(total:1);
    depth := depth + 3; rounds := rounds div 8
  end;
  writeln(count(kept):1)
end.
