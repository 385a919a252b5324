program BadStrings;
{ What users of other Pascals write, and constants with one error that must not draw a second. }
const word = 'abc';
      letter = word[
        missing]; (*ERROR: missing is not declared*)
      same = streq(word,
        absent); (*ERROR: absent is not declared*)
var s: string(9); c: char;
begin
  s := s + 'x' (*ERROR: concat(source, dest) appends*)
end.
