const Limit = 5;
include 'Steps.inc';
function clamp(n: integer): integer;
begin if n > Limit then clamp := Limit else clamp := n end;
