program Control(output);
label 1, 2, 9999;
var i, passes: integer; small: 1..3; c: char; b: boolean;
function giveUp(n: integer): integer;
begin if n > 0 then goto 2; giveUp := 0 end;
{ A goto returns to the activation that its procedure belongs to, not to the latest one. }
procedure nest(depth: integer; procedure leave);
label 5;
  procedure own;
  begin goto 5 end;
begin
  if depth = 4 then leave else if depth = 2 then nest(3, own) else nest(depth + 1, leave);
  write('never');
5: write(depth:2);
  if depth = 2 then goto 9999
end;
procedure idle;
begin end;
function search(limit: integer): integer;
label 1;
var tried: integer;
  procedure probe;
  begin tried := tried + 1; if tried = limit then goto 1; probe; tried := -1 end;
begin
  probe;
1: search := tried
end;
begin
  for i := maxint - 1 to maxint do passes := passes + 1;
  for i := -maxint downto -maxint - 1 do passes := passes + 1;
  for small := 10 to 0 do passes := 100;
  for c := chr(254) to chr(255) do passes := passes + 1;
  for b := true downto false do write(b:6);
  for i := 1 to passes do passes := passes + 1;
  writeln(passes:3);
  i := 0;
1: repeat i := i + 2 until i > 2;
  while i < 5 do begin i := i + 1; if i = 5 then goto 1 end;
  if i = 7 then if i = 8 then write('no') else write('inner');
  case i of -maxint, 0: ; 7, maxint: write(' seven') end;
  writeln(search(7):2);
  for i := 0 to 5 do passes := i + giveUp(i) + 100;
2: writeln(passes:1);
  nest(1, idle);
  write('never');
9999: writeln
end.
