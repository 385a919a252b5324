program LongLine(input);
var s: string(3);
begin
  read(s) (*TRAP four: does not fit string(3)*)
end.
