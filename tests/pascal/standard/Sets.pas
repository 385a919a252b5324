program Sets(output);
type
  Day = (mon, tue, wed, thu, fri, sat, sun);
  Signed = set of -128..127;
  Far = set of 1000..1300;
var
  days: set of Day; small: set of 0..31; middle: set of 0..63; bytes: set of 0..255;
  ones: set of 1..256; negative: Signed; distant: Far; letters: packed set of char;
  i, low, high: integer; d: Day; c: char;
procedure showSigned(s: Signed);
var k: integer;
begin
  for k := -200 to 200 do if k in s then write(k:5);
  s := [];
  writeln
end;
procedure showFar(var s: Far);
var k: integer;
begin
  for k := 900 to 1400 do if k in s then write(k:5);
  writeln
end;
begin
  d := fri; days := [mon..d] - [wed] + [sun];
  for d := mon to sun do write(ord(d in days):1);
  writeln;
  low := -128; high := 127; negative := [low, -1..1, high];
  showSigned(negative); showSigned(negative * [low - 50..0]); showSigned([high..low]);
  small := [1, 31]; middle := small + [63]; bytes := middle + [64, 255]; ones := bytes + [256];
  showSigned(ones * negative + small);
  small := bytes * [0..40]; negative := ones - [100..1000];
  showSigned(small); showSigned(negative);
  i := 1299; distant := [1000, 1063..1065, i..i + 1]; distant := distant - [i]; showFar(distant);
  writeln(small = [31, 1], small <> middle, small <= ones, ones >= bytes, ones <= bytes, [] <= small);
  writeln([i] <= small, small >= [low], [1..high] >= middle, small = [high - 126, 31], [high] = [high]);
  writeln(maxint in small, -1 in bytes, i in [0, 1000000, i], i in [-maxint..maxint], i in [] + distant);
  letters := ['a', 'e', 'i', 'o', 'u', chr(255)];
  for c := 'a' to 'z' do if c in letters then write(c);
  for c := 'a' to 'z' do if c in ['b', 'd', 'f', 'x'..'y', chr(200)] then write(c);
  c := chr(255);
  writeln(c in letters);
  writeln([1..3] + [4] = [1..4], [1..9] - [5] >= [4..6], 5 in [1..9] * [5..20], [3..2] = [])
end.
