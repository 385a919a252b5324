module Stock;
export
  { Takes goods from the stock. }
  procedure sell(count: integer; var left: integer); forward;
end;
var held: integer;

procedure sell;
begin held := held - count; left := held end;
end.
