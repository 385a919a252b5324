{ With --check-variants, the use of a variant that is not active is a trap. }
program Inactive(input, output);
type
  Part = record x: integer end;
  Tagged = record case known: boolean of true: (n: integer; inner: Part); false: (p: ^integer) end;
  Plain = record case boolean of true: (n: integer; row: array [1..2] of char); false: (p: ^integer) end;
  Nested = record case a: boolean of false: (); true: (case b: boolean of false: (deep: char); true: ()) end;
const Fixed = Plain(false, nil);
var way: string(20); t: Tagged; u, v: Plain; d: Nested; i: integer;
function chosen(name: string): boolean;
begin chosen := way = name end;
function flip: integer;
begin t.known := false; flip := 1 end;
procedure change(var n: integer);
begin t.known := false end;
begin
  read(way); t.known := true; t.n := 8; u.n := 8;
  if chosen('read') then i := t.p^; (*TRAP read: the variant with the field p is not active*)
  if chosen('write') then t.p := nil; (*TRAP write: field p is not active*)
  if chosen('new') then new(t.p); (*TRAP new: field p is not active*)
  if chosen('untagged') then i := u.p^; (*TRAP untagged: field p is not active*)
  if chosen('copy') then begin v := u; i := v.p^ end; (*TRAP copy: field p is not active*)
  if chosen('constant') then begin v := Fixed; write(v.row[1]) end; (*TRAP constant: field row is not active*)
  if chosen('nested') then d.deep := 'x'; (*TRAP nested: field deep is not active*)
  if chosen('tag') then d.b := true; (*TRAP tag: field b is not active*)
  if chosen('with') then with t.inner do begin t.known := false; x := 1 end; (*TRAP with: field inner is not active*)
  if chosen('during') then t.n := flip; (*TRAP during: field n is not active*)
  if chosen('reference') then change(t.n) (*TRAP reference: field n is not active*)
end.
