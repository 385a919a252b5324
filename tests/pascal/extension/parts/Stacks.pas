module Stacks(output);
export
  const Capacity = 3;
  type
    Link = ^Node; Node = record next: Link; mark: (plain, starred) end;
    Stack(size: integer) = record top: integer; items: array [1..size] of Link end;
  var visits: integer := integer(10);
  procedure push(var s: Stack; item: Link); forward;
  procedure each(s: Stack; procedure visit(item: Link));
  var i: integer;
  begin
    for i := 1 to s.top do begin visits := visits + 1; visit(s.items[i]) end
  end;
end;
function limit: integer; external;
var private: real;
procedure push(var s: Stack; item: Link);
begin s.top := s.top + 1; s.items[s.top] := item end;
begin
  writeln('second ', visits:1, limit:2)
end.
