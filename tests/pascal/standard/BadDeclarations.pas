program BadDeclarations(output,
  output, (*ERROR: twice in the heading*)
  missing); (*ERROR: must be declared as a variable*)
label 10000; (*ERROR: a label must be in the range 0..9999*)
const
  Limit = 10;
  limit = 11; (*ERROR: already declared*)
  Big = 2147483648; (*ERROR: greater than maxint*)
  Vast = 1e999; (*ERROR: too large for a real*)
  Letter = -'a'; (*ERROR: - does not apply to char*)
  Close = 4div 2; (*ERROR: a space must separate*)
  Follows = Big + 2;
type
  Colour = (red, green);
  Backwards = 5..1; (*ERROR: 5 is greater than the upper bound 1*)
  Mixed = 1..'z'; (*ERROR: integer and char*)
  Fraction = 1.0..2.0; (*ERROR: ordinal*)
  Misspelt = array [1..2] of intger; (*ERROR: did you mean integer*)
  ByReal = array [real] of char; (*ERROR: ordinal type, not real*)
  Endless = array [integer] of real; (*ERROR: more than 2000000000 bytes*)
  Integers = set of integer; (*ERROR: the elements of a set must be among 4096 successive values, but these span 4294967296*)
  Nested = file of record f: text end; (*ERROR: cannot be or contain files*)
  Dangling = ^Nowhere; (*ERROR: Nowhere is not declared*)
  Itself = record next: Itself end; (*ERROR: not declared*)
  Valued = Limit; (*ERROR: is a constant, not a type*)
  Twice = record a, b: char; case a: boolean of true, false: () end; (*ERROR: already declared*)
  Partial = record case Colour of red: () end; (*ERROR: the value green*)
  Repeated = record case boolean of true: (); false, true: () end; (*ERROR: true occurs twice*)
  Hidden = record c: Colour; colour: char end; (*ERROR: already used the outer*)
  Row = array [1..2] of char;
var quiet: Backwards; also: Misspelt;
  half, more: array [1..1500000000] of char; (*ERROR: with more, the variables*)
procedure late;
const Double = 2 * Limit;
  Limit = 3; (*ERROR: already used the outer Limit*)
begin quiet := also[1] + Follows end;
procedure clash(a: integer);
var a: char; (*ERROR: already declared*)
begin end;
procedure copying(f: text); begin end; (*ERROR: contains a file*)
function structured: Row; begin structured := 1 end; (*ERROR: simple or pointer type*)
function untyped; begin untyped := 1 end; (*ERROR: needs a result type*)
function silent: integer; begin end; (*ERROR: never assigns its result*)
procedure promised; forward; (*ERROR: never follows*)
procedure odd; froward; (*ERROR: did you mean forward*)
procedure changed(a: integer); forward;
procedure changed(a: char); begin end; (*ERROR: differs from the forward declaration*)
begin
10000: readln
end.
