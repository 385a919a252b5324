program IdleParameters(output);
{ A parameter that gives no bound still tells instances apart. }
type Tagged(kind: integer) = record value: integer end;
     Row(kind: integer) = array [1..2] of Tagged(kind);
var one: Tagged(1); two: Tagged(2); ones: Row(1);

procedure copy(source: Tagged; var target: Tagged);
begin
  target := source (*TRAP: the value has the type parameter 1, but its target has 2*)
end;

procedure fill(var r: Row; t: Tagged);
begin copy(t, r[1]); r[2] := r[1] end;

begin
  one.value := 5; fill(ones, one); one := ones[2];
  writeln(one.value:1);
  copy(one, two)
end.
