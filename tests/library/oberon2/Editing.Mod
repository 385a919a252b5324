MODULE Editing;
  IMPORT Strings;
  VAR s: ARRAY 32 OF CHAR; six: ARRAY 6 OF CHAR;
BEGIN
  s := "ace"; ASSERT((Strings.Length(s) = 3) & (Strings.Length("") = 0));
  Strings.Insert("b", 1, s); Strings.Insert("d", 3, s); Strings.Append("f", s); ASSERT(s = "abcdef");
  Strings.Insert("<", -4, s); Strings.Insert(">", 99, s); ASSERT(s = "<abcdef>");
  Strings.Delete(s, 7, MAX(LONGINT)); Strings.Delete(s, 0, 1); Strings.Delete(s, 9, 1); Strings.Delete(s, 1, -1); ASSERT(s = "abcdef");
  Strings.Replace("XY", 1, s); ASSERT(s = "aXYdef"); Strings.Replace("123", 5, s); ASSERT(s = "aXYde123");
  Strings.Extract(s, 1, 2, six); ASSERT(six = "XY"); Strings.Extract(s, 1, 99, six); ASSERT(six = "XYde1");
  Strings.Extract(s, 20, 2, six); ASSERT(six = ""); Strings.Extract(s, 5, 3, s); ASSERT(s = "123");
  six := "abcd"; Strings.Insert("123", 1, six); ASSERT(six = "a123b"); Strings.Append("z", six); ASSERT(six = "a123b");
  Strings.Insert(s, 1, s); ASSERT(s = "112323"); Strings.Append(s, s); ASSERT(s = "112323112323");
  ASSERT((Strings.Pos("23", s, 0) = 2) & (Strings.Pos("23", s, 3) = 4) & (Strings.Pos("23", s, 11) = -1));
  ASSERT((Strings.Pos("", s, 12) = 12) & (Strings.Pos("", s, 13) = -1) & (Strings.Pos("longer", "long", 0) = -1));
  s := "az{é"; Strings.Cap(s); ASSERT(s = "AZ{é");
  six[5] := "!"; ASSERT(Strings.Length(six) = 6)
END Editing.
