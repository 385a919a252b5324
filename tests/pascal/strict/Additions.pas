{ With --strict, each addition to ISO 7185 and the 1978 report is an error. }
program Additions;
const
  two_words = 2; (*ERROR: this file is valid without --strict*)
  Size = abs(-3); (*ERROR: a function in a constant*)
  Word = 'word'; (*ERROR: starts with //*) // remark
  First = Word[1]; (*ERROR: a selector in a constant*)
type
  Link = record next: ^Cell; cell: char end; (*ERROR: a field of the record hides*)
  Cell = integer;
  Less = 0..Size - 1; (*ERROR: give it a name*)
  Grid(a: integer; b: char) = array [1..a] of char; (*ERROR: a semicolon between type parameters*)
var
  f: text; s: string(5); name: packed array [1..4] of char;
  n: integer := 1; (*ERROR: not a type constructor*)
function toupper(c: integer): integer; external 'c'; (*ERROR: a C library*)
procedure show(a: packed array [low..high: integer] of char);
begin write(f, a) end; (*ERROR: a conformant or parametric array*)
begin
  writeln; (*ERROR: the heading does not list*)
  case n of 1: ; otherwise end; (*ERROR: otherwise or else*)
  case n of 1: else end; (*ERROR: otherwise or else*)
  reset(f, 'data'); (*ERROR: a file name*)
  close(f); (*ERROR: an addition*)
  n := argc; (*ERROR: an addition*)
  name := 'ab'; (*ERROR: shorter than its array*)
  read(f, name); (*ERROR: reading into an array*)
  write(f, ''); (*ERROR: an empty literal*)
  s[1] := 'a'; (*ERROR: an index on a string*)
  if s = s then (*ERROR: comparing strings*)
    halt (*ERROR: an addition*)
end.
