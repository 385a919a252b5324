MODULE Text;
  IMPORT Out, Strings;
  VAR s: ARRAY 40 OF CHAR; six: ARRAY 6 OF CHAR; i, res: INTEGER; l: LONGINT; x: REAL; set: SET;

  PROCEDURE Int (IN s: ARRAY OF CHAR; value, result: INTEGER);
  BEGIN Strings.StringToInt(s, i, res); ASSERT((i = value) & (res = result))
  END Int;

  PROCEDURE Real (IN s: ARRAY OF CHAR; value: REAL; result: INTEGER);
  BEGIN Strings.StringToReal(s, x, res); ASSERT((x = value) & (res = result))
  END Real;

  PROCEDURE Set (IN s: ARRAY OF CHAR; value: SET; result: INTEGER);
  BEGIN Strings.StringToSet(s, set, res); ASSERT((set = value) & (res = result))
  END Set;

  PROCEDURE Editing;
  BEGIN
    s := "abcdef"; Strings.Extract(s, 2, 3, s); ASSERT(s = "cde");
    Strings.Extract("abcdefgh", 1, MAX(INTEGER), six); ASSERT(six = "bcdef");
    Strings.Extract("abc", 9, 1, s); ASSERT(s = "");
    s := "abc"; Strings.Replace(s, 1, 1, "XYZ"); ASSERT(s = "aXYZc");
    Strings.Replace(s, 1, 99, ""); ASSERT(s = "a"); Strings.Replace(s, 7, 0, "b"); ASSERT(s = "a");
    Strings.Replace(s, 1, 0, "b"); ASSERT(s = "ab");
    Strings.Replace(s, 1, 0, s); ASSERT(s = "aabb");
    six := "abcd"; Strings.Replace(six, 1, 0, "123"); ASSERT(six = "a123b");
    Strings.Find("abcabd", "abd", 0, i); ASSERT(i = 3); Strings.Find("abcabd", "ab", 4, i); ASSERT(i = -1);
    ASSERT(Strings.Valid(six)); six[5] := "x"; ASSERT(~Strings.Valid(six))
  END Editing;

  PROCEDURE Letters;
  BEGIN
    s := "aÉ1ÿωя"; Strings.ToUpper(s, s); ASSERT(s = "AÉ1ŸΩЯ"); Strings.ToLower(s, six); ASSERT(six = "aé1ÿω");
    ASSERT(Strings.IsUpper("Ж") & ~Strings.IsUpper("a") & Strings.IsLower("é") & ~Strings.IsLower("1"));
    ASSERT(Strings.IsAlpha("字") & ~Strings.IsAlpha("×") & Strings.IsNumeric("7") & ~Strings.IsAlphaNumeric("_"));
    ASSERT(Strings.IsIdentStart("_") & ~Strings.IsIdentStart("1") & Strings.IsIdent("1"))
  END Letters;

  PROCEDURE Numbers;
  BEGIN
    Int(" +12 ", 12, 0); Int("-2147483648", MIN(INTEGER), 0); Int("2147483648", 0, 1); Int("FFH", 255, 0);
    Int("0FFFFFFFFH", -1, 0); Int("100000000H", 0, 1); Int("41X", 65, 0); Int("-101%2", -5, 0); Int("2%2", 0, 2);
    Int("", 0, 2); Int("-", 0, 2); Int("1A", 0, 2); Int("1 2", 0, 2); Int("ı", 0, 2);
    Strings.StringToLInt("-9223372036854775808", l, res); ASSERT((l = MIN(LONGINT)) & (res = 0));
    Strings.StringToLInt("9223372036854775808", l, res); ASSERT(res = 1);
    Real("0.1", 0.1, 0); Real(" -12E+2", -1200, 0); Real("00.00250", 0.0025, 0); Real("1E999", INF, 1);
    Real("1E-99999999999", 0, 0); Real("1E", 0, 2); Real(".", 0, 2); Real("", 0, 2);
    Real("9007199254740993", 9007199254740992.0, 0); Real("9007199254740993.0000001", 9007199254740994.0, 0);
    Set("{ 1, 3 .. 5,31}", {1, 3..5, 31}, 0); Set("{}", {}, 0); Set("{32}", {}, 1); Set("{1,}", {}, 2); Set("{1", {}, 2);
    Strings.IntToString(-42, s); ASSERT(s = "-42"); Strings.SetToString({1..3, 5}, s); ASSERT(s = "{1..3, 5}");
    Strings.RealToString(1.0E-4, s); ASSERT(s = "1.0E-4");
    Strings.SetDecimalSign(","); ASSERT(Strings.GetDecimalSign() = ",");
    Strings.RealToStringForm(2.5, 16, 6, -2, ".", s); ASSERT(s = "..2,50"); Real("2,5", 2.5, 0)
  END Numbers;

BEGIN
  Editing; Letters; Numbers; Out.String("done"); Out.Ln
END Text.
