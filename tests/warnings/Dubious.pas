module Supply;
export var stock, spare: integer; end;
var private: integer;
end.

program Dubious(input, output, log);
label 1, 2;
import var
  stock: integer;
  spare: integer; (*WARNING: spare is imported but never used*)
end;
var
  log: text;
  n, total, late: integer;
  preset: integer := 3;
  idle: real; (*WARNING: the variable idle is never used*)

procedure work(var result: integer);
  var p, q: ^integer; k: integer;
  function lost: integer; (*WARNING: the function lost is never used*)
  begin lost := 0 end;
begin
  new(p);
  p^ := q^; (*WARNING: q is read before*)
  for k := 1 to 2 do result := k
end;

begin
  read(n);
  work(stock);
  while n > preset do begin
    total := total + n; (*WARNING: total is read before*)
    n := n - 1
  end;
  goto 2;
  writeln('lost'); (*WARNING: never be reached*)
1: writeln(late);
2: late := 1;
  if n = 0 then goto 1
end.
