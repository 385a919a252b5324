MODULE Texts;
  (* Sections 6.6 and 8.2.4, the selector $, and strings as arguments. *)
  IMPORT Out;

  TYPE Name = ARRAY 8 OF CHAR; Text = POINTER TO ARRAY OF CHAR;

  VAR s, t: Name; wide: ARRAY 32 OF CHAR; narrow: ARRAY 8 OF SHORTCHAR; p, q: Text; i: INTEGER;

  PROCEDURE New (IN s: ARRAY OF CHAR): Text;
    VAR t: Text;
  BEGIN NEW(t, LEN(s$) + 1); t^ := s$; RETURN t
  END New;

  PROCEDURE Room (s: ARRAY OF CHAR): INTEGER;
  BEGIN s[0] := "?"; RETURN LEN(s)
  END Room;

  PROCEDURE NarrowRoom (IN s: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN RETURN LEN(s)
  END NarrowRoom;

  PROCEDURE Fixed (copy: Name; IN view: Name): INTEGER;
  BEGIN RETURN 100 * LEN(copy) + 10 * LEN(copy$) + LEN(view$)
  END Fixed;

  PROCEDURE Wrap (VAR into: ARRAY OF CHAR; IN middle: ARRAY OF CHAR);
  BEGIN into := "<" + middle + into + ">"
  END Wrap;

BEGIN
  s := "seven77"; ASSERT((LEN(s$) = 7) & (s[7] = 0X));
  s := "ab"; ASSERT((s[2] = 0X) & (s[3] = "e"));
  t := "-------"; t := s$; ASSERT(t[3] = "-");
  t := s; ASSERT(t[3] = "e");
  t[4] := "x"; ASSERT((s = t) & (s <= t) & (s >= t) & ~(s # t));
  ASSERT((s < "abc") & (s > "a") & (s > "") & (s < "b") & (s > "B") & (s > 0X) & ("b" > s));
  s := "é"; t := "€"; ASSERT((s > "z") & (s < t) & (t < 0FFFFX));

  narrow := "aé"; wide := narrow$; ASSERT((wide = narrow) & (wide[1] = 0E9X) & (narrow > "az") & (narrow < t));
  wide := narrow + t + narrow + 21X; ASSERT(wide = "aé€aé!");
  narrow := narrow + "x" + narrow; ASSERT(narrow = "aéxaé");
  wide := 141X + "b"; narrow := SHORT(wide); ASSERT(narrow = "Ab");
  wide := LONG(narrow) + SHORT(wide$); ASSERT(wide = "AbAb");
  ASSERT((LEN(wide + narrow + "") = 6) & (LEN("") = 0) & (LEN("x") = 1));

  wide := "ab"; wide := "(" + wide + "," + wide + ")"; ASSERT(wide = "(ab,ab)");
  wide := "x"; Wrap(wide, wide); ASSERT(wide = "<xx>");

  s := "abc";
  ASSERT((Room(s) = 8) & (Room(s$) = 4) & (Room("abc") = 4) & (Room("") = 1) & (Room(41X) = 2));
  ASSERT((Room(s + s) = 7) & (Room(narrow$) = 3) & (s = "abc") & (NarrowRoom(SHORT(s)) = 4));
  ASSERT((Fixed("ab", s) = 823) & (Fixed(s + "d", "x") = 841));

  p := New("one"); q := New("one");
  ASSERT((p # q) & (p^ = q^) & (p$ = q$) & (p = "one") & (s < p) & (Room(p) = 4));
  p := "two"; ASSERT(p$ + New("+")$ + q = "two+one");
  FOR i := 1 TO 12 DO p := New(p + p) END;
  ASSERT((LEN(p$) = 3 * 4096) & (p + "a" < p + "b") & (Room(p + q) = 3 * 4097 + 1));
  Out.String("passed"); Out.Ln
END Texts.
