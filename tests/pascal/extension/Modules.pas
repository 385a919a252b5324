module Greeter(output);
import var visits: integer; end;
begin
  writeln('first ', visits:1); visits := visits + 1
end;

program Modules(output);
label 1;
import
  const Capacity = 3;
  type
    Link = ^Node; Node = record next: Link; mark: (plain, starred) end;
    Stack(room: integer) = record top: integer; items: array [1..room] of Link end;
  var visits: integer;
  procedure push(var onto: Stack; item: Link); external;
  procedure each(s: Stack; procedure visit(item: Link)); external;
end;
export
  function limit: integer;
  begin limit := Capacity end;
end;
var s: Stack(Capacity); n: Link; private: char;
procedure show(item: Link);
begin
  write(ord(item^.mark):2);
  if item^.mark = starred then goto 1
end;
begin
  new(n); push(s, n); new(n); n^.mark := starred; push(s, n); push(s, n);
  each(s, show);
  writeln('never');
1: writeln(visits:3)
end.
