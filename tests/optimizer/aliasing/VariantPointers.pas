{ A pointer that is read from another variant names the same variable as the original. }
program VariantPointers(input, output);
type
  Header = record kind: integer end;
  Packet = record code: integer end;
  HeaderRef = ^Header;
  PacketRef = ^Packet;
var both: record case boolean of true: (h: HeaderRef); false: (p: PacketRef) end; h: HeaderRef; n: integer;
function touch(a: HeaderRef; b: PacketRef): integer;
begin a^.kind := 1; b^.code := 2; touch := a^.kind end;
begin
  new(h); read(n);
  if n = 1 then both.h := h else new(both.p);
  writeln(touch(h, both.p):1)
end.
