program Queens(output);
{ Standard Pascal: places eight queens so that none attacks another. Sets hold the lines that are
  under attack, and a goto ends the search at the first solution. }

label 1;

const Size = 8;

type
  Line = 1..Size;
  Lines = set of -7..16;

var place: array [Line] of Line;

procedure try(row: Line; columns, rising, falling: Lines);
var column: Line;
begin
  for column := 1 to Size do
    if not ((column in columns) or (row + column in rising) or (row - column in falling)) then
    begin
      place[row] := column;
      if row = Size then goto 1;
      try(row + 1, columns + [column], rising + [row + column], falling + [row - column])
    end
end;

procedure draw;
var row, column: Line;
begin
  for row := 1 to Size do begin
    for column := 1 to Size do
      if place[row] = column then write(' Q') else write(' .');
    writeln
  end
end;

begin
  try(1, [], [], []);
1:
  draw
end.
