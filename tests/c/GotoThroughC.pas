program GotoThroughC;
label 1;
type row = array [1..1] of integer;
var r: row; n: integer;

function count(r: row; n: integer; function test(n: integer): boolean): integer;
  external 'pascal_side.c';

function leave(n: integer): boolean; (*TRAP: a goto leaves a procedure that C has called*)
begin leave := true; goto 1 end;

begin
  n := count(r, 1, leave);
1:
end.
