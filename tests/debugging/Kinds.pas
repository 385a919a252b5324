program Kinds(output);
{ Every kind of variable, for Kinds.gdb. }
type
  Colour = (red, green, blue);
  Link = ^Cell;
  Cell = record
    next: Link;
    case round: boolean of
      true: (radius: integer);
      false: (side: integer)
  end;
  Header = bit packed record low: 0..7; shade: Colour; wide: -300..300; big: 0..maxint; mix: set of Colour end;
var
  shade: Colour; palette: set of Colour; letters: set of 'a'..'z'; offsets: set of -40..40;
  hits: array [Colour] of real; table: array [-1..0, 1..3] of integer;
  shades: packed array [1..2] of Colour; word: packed array [1..5] of char;
  name: string(8); head: Link; bits: Header; total: integer;

function twice(n: integer): integer;
begin
  twice := 2 * n
end;

procedure walk(var m: array [top..bottom: integer] of array [left..right: integer] of integer;
               var sum: integer; var title: string; function weigh(n: integer): integer);
var row, unshared: integer;

  procedure visit(column: integer);
  begin
    sum := sum + weigh(m[row, column])
  end;

begin
  unshared := 77;
  for row := top to bottom do
    visit(right)
end;

begin
  shade := blue; palette := [red, blue]; letters := ['a'..'c', 'z']; offsets := [-40, 0, 39];
  hits[green] := 2.5; table[-1, 3] := 4; table[0, 1] := 6;
  shades[2] := green; word := 'hello'; name := 'matrix';
  new(head); head^.round := true; head^.radius := 12;
  bits.low := 5; bits.shade := green; bits.wide := -200; bits.big := maxint - 1; bits.mix := [green];
  walk(table, total, name, twice);
  writeln(total)
end.
