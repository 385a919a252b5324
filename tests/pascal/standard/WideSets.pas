{ Set constructors may have any integers as elements. Each result is compared with that of in. }
program WideSets(output);
var
  a, b, c, d, base, x, wrong, round: integer; small: set of 0..9; far: set of 100000..100009;
  included, includes, left, right: boolean;
begin
  wrong := 0; far := [100001, 100002];
  for round := 0 to 3 do begin
    case round of 0: base := -2; 1: base := 8; 2: base := 100000; 3: base := maxint - 3 end;
    small := [0, 9];
    for a := base to base + 3 do for b := base to base + 3 do
    for c := base to base + 3 do for d := base to base + 3 do begin
      included := true; includes := true;
      for x := base to base + 3 do begin
        left := (x >= a) and (x <= b) and (x <> d); right := (x >= c) and (x <= d);
        included := included and (left <= right); includes := includes and (left >= right)
      end;
      if ([a..b] - [d] <= [c..d]) <> included then wrong := wrong + 1;
      if ([a..b] - [d] >= [c..d]) <> includes then wrong := wrong + 1;
      if ([a..b] - [d] <> [c..d]) = (included and includes) then wrong := wrong + 1;
      if ([a] + small = small + [b]) <> ((a = b) or (a in small) and (b in small)) then wrong := wrong + 1;
      if ([a] + small <= far + small + [b]) <> ((a = b) or (a in small) or (a in far)) then wrong := wrong + 1
    end
  end;
  a := 1984; b := 3;
  small := [b..a] * [-a..b + 1]; write(small = [3, 4]);
  small := [b..a] - [b + 1..a]; write(small = [3]);
  small := far * [a] + [b] - [100001]; writeln(small = [3], small = far, wrong:2);
  small := [b..a] - [b..a - 1] (*TRAP: outside the base type*)
end.
