program Declarations(output);
{ Sections 1.3, 1.4, 2.2, 2.4 and 2.8. }
include 'parts/Limits.inc'
type Link = ^Cell;
var head: Link;
const Twice = 2 * Limit; Ratio = Twice / 8; Last = chr(ord('a') + Limit); Vowels = ['a', 'e'] + ['i'];
  Sure = (Twice > Limit) and not ('b' in Vowels); Nowhere = nil;
type
  Pair = array [1..2] of integer;
  Cell = record next: Link; size: 0..Twice - 1 := Limit; both: Pair := Pair(3, 4);
    case boolean of true: (); false: (mark: char := 'm')
  end;
var
  a, b: Pair := Pair(1, Twice); scale: real := real(2); title: string(10) := 'start';
  few: array [1..2] of Cell; many: array [1..1000] of Cell; i: integer;
procedure greet; include 'parts/Greeting.inc';
procedure local;
var c: Cell;
begin write(c.size:2, c.both[2]:2); c.size := 0 end;
begin
  a[1] := 7;
  writeln(Twice:1, Ratio:5:2, Last:2, Sure:5, head = Nowhere:5, clamp(9):2, Step:2);
  writeln(a[1]:1, b[1]:2, b[2]:3, scale:4:1, title:6);
  new(head); local; local;
  writeln(head^.size:2, few[2].both[1]:2, many[1000].size:2, few[1].mark:2, many[9].mark);
  case Twice of Limit: ; Limit + Limit: greet end;
  loop
    i := i + 1;
    loop exit end;
    repeat if i mod 3 = 0 then exit until true;
    write(i:2)
  end;
  loop; exit end;
  writeln
end.
