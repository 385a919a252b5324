module Tally;
export
  type span = record low, high: integer end;

  function width(s: span): integer;
  begin width := s.high - s.low end;

  procedure extremes(var a: array [first..last: integer] of integer; var s: span);
  begin s.low := a[first]; s.high := a[last] end;

  function isUpper(c: char): boolean;
  begin isUpper := c in ['A'..'Z'] end;
end;
end.
