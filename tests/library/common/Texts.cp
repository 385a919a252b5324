MODULE Texts;
  (* Text and Paths, at the edges of their inputs. *)
  IMPORT Out, Paths, Text;
  VAR b: Text.Builder; i, pos: INTEGER; long: LONGINT; x: REAL; full: ARRAY 2 OF SHORTCHAR; wide: Text.Wide;

  PROCEDURE Show (IN s: ARRAY OF CHAR);
  BEGIN Out.String("[" + s + "]")
  END Show;

  PROCEDURE ShowPath (IN path: Text.Chars);
  BEGIN
    Show(Paths.Folder(path)); Show(Paths.Name(path)); Show(Paths.Suffix(path)); Show(Paths.Clean(path)); Out.Ln
  END ShowPath;

BEGIN
  Show(Text.Join(Text.Split(",a,,ž,", ","), "|")); Show(Text.Join(Text.Split("", "ab"), "|"));
  Show(Text.Join(Text.Words(" one  two" + 9X + "three "), "|")); Show(Text.Join(Text.Words(" "), "|")); Out.Ln;
  Show(Text.Trim(" " + 0AX + "Zoë Žižek ")); Show(Text.Replace("aaa", "aa", "é")); Show(Text.Upper("zoë 😀"));
  Show(Text.Lower("ZOË")); Show(Text.Slice("abc", -5, 2)); Show(Text.Slice("abc", 2, 1)); Show(Text.Slice("abc", 1, 9));
  Out.Ln;
  ASSERT(Text.Length("Žižek") = 7); ASSERT(Text.Count("Žižek😀") = 6); ASSERT(Text.Find("Žižek", "ž", 0) = 3);
  ASSERT(Text.FindLast("abab", "ab") = 2); ASSERT(Text.FindLast("a", "abc") = -1);
  ASSERT(Text.StartsWith("abc", "") & ~Text.StartsWith("a", "abc") & Text.EndsWith("abc", "bc") & ~Text.EndsWith("c", "bc"));
  full[0] := "a"; full[1] := 0C3X;
  ASSERT(Text.Length(full) = 2); ASSERT(~Text.IsValid(full)); ASSERT(Text.IsValid(0FFFDX));
  wide := Text.ToWide("a😀"); ASSERT(LEN(wide^) = 4); ASSERT(Text.FromC(Text.New("Zoë")^) = "Zoë");
  ASSERT(Text.FromC(NIL) = "");

  b := Text.NewBuilder();
  FOR i := 1 TO 10FFFFH BY 97 DO
    b.Cut(0); b.AddChar(i); pos := 0;
    IF i DIV 800H = 1BH THEN ASSERT(Text.Decode(b.chars, pos) = Text.replacement) ELSE ASSERT(Text.Decode(b.chars, pos) = i) END;
    ASSERT(pos = b.len)
  END;
  b.Cut(0); b.Add("ab");
  FOR i := 1 TO 8 DO b.Add(b.chars) END;
  ASSERT(b.len = 512); ASSERT(Text.EndsWith(b.chars, "abab"));
  b.Cut(0); b.AddInt(MIN(LONGINT)); b.Add(" "); b.AddReal(0.1); b.Add(" "); b.AddFixed(2.345, 1); Show(b.chars); Out.Ln;

  ASSERT(Text.ToInt(" -2147483648 ", i) & (i = MIN(INTEGER))); ASSERT(~Text.ToInt("2147483648", i) & (i = 0));
  ASSERT(Text.ToLong("+9223372036854775807", long) & (long = MAX(LONGINT))); ASSERT(~Text.ToLong("9223372036854775808", long));
  ASSERT(~Text.ToInt("", i) & ~Text.ToInt("-", i) & ~Text.ToInt("1 2", i) & ~Text.ToInt("1.0", i));
  ASSERT(Text.ToReal("-1.5e-3", x) & (x = -0.0015)); ASSERT(~Text.ToReal("1e999", x) & ~Text.ToReal("1,5", x));

  Out.Fixed(2.345, 6, 2); Out.LongInt(7, 2); Out.LongReal(0.1, 8); Out.Char(" "); Out.Hex(255, 4); Out.Ln;

  ShowPath("a/b.tar.gz"); ShowPath("/"); ShowPath("/x"); ShowPath(".profile"); ShowPath("a//./b/../c/"); ShowPath("../..");
  ShowPath("/../a"); ShowPath("");
  Show(Paths.Join("a", "b")); Show(Paths.Join("a/", "b")); Show(Paths.Join("a", "/b")); Show(Paths.Join("", "b")); Out.Ln
END Texts.
