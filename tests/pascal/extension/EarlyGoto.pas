module Eager;
import procedure stop; external; end;
begin
  stop
end. (*TRAP: has not started yet*)

program EarlyGoto;
label 1;
export procedure stop; begin goto 1 end; end;
begin 1: end.
