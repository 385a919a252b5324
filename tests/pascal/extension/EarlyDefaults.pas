{ A variable of any size has its initial values when another unit calls in before the body has run. }
module Early(output);
import function take: integer; external; end;
begin
  writeln(take:1)
end.

module Pool;
type Slot = record count: integer := integer(7) end;
var slots: array [1..5000] of Slot;
export
  function take: integer;
  begin take := slots[5000].count; slots[5000].count := slots[5000].count - 1 end;
end;
end.

program EarlyDefaults(output);
import function take: integer; external; end;
begin
  writeln(take:1)
end.
