module Tally;
{ Counts words in a binary search tree. WordCount.pas uses it. }

export
  type Word = string(40);

  { Counts one more occurrence of a word. }
  procedure note(w: Word); forward;

  { Visits the words in alphabetical order. }
  procedure each(procedure visit(w: Word; count: integer)); forward;
end;

type
  Tree = ^Node;
  Node = record key: Word; count: integer; left, right: Tree end;

var root: Tree;

procedure note;
  procedure insert(var t: Tree);
  begin
    if t = nil then begin new(t); t^ := Node(w, 1, nil, nil) end
    else if strlt(w, t^.key) then insert(t^.left)
    else if strgt(w, t^.key) then insert(t^.right)
    else t^.count := t^.count + 1
  end;
begin
  insert(root)
end;

procedure each;
  procedure walk(t: Tree);
  begin
    if t <> nil then
      with t^ do begin walk(left); visit(key, count); walk(right) end
  end;
begin
  walk(root)
end;

end.
