(* A heading marked [variadic] passes further arguments as C does to "...". *)
MODULE Promotions;
  IMPORT SYSTEM, Out;
  TYPE
    Formatter = PROCEDURE [variadic] (VAR to: ARRAY [untagged] OF SHORTCHAR; room: SYSTEM.ADDRESS;
      IN form: ARRAY [untagged] OF SHORTCHAR): INTEGER;
  VAR
    text, word: ARRAY 100 OF SHORTCHAR; n, k: INTEGER; half: SHORTREAL; small: BYTE; big: LONGINT;
    c: SHORTCHAR; format: Formatter;

  PROCEDURE [variadic] Format ["snprintf"] (VAR to: ARRAY [untagged] OF SHORTCHAR; room: SYSTEM.ADDRESS;
    IN form: ARRAY [untagged] OF SHORTCHAR): INTEGER;
  PROCEDURE [variadic] Scan ["sscanf"] (IN from, form: ARRAY OF SHORTCHAR): INTEGER;

  PROCEDURE Show;
  BEGIN Out.String(LONG(text$)); Out.Ln
  END Show;

BEGIN
  half := 0.5; small := -3; big := 5000000000; c := 0E9X; word := "word";
  n := Format(text, LEN(text), "%.2f %d %.1f %s", 2.5, 7, half, "done"); Show;
  n := Format(text, LEN(text), "%d %lld %d %c %s %d", small, big, c, ORD("a"), "b", small < 0); Show;
  n := Format(text, LEN(text), "%s %s", word, word + word); Show;
  n := Format(text, LEN(text), "none"); Show;
  format := Format;
  n := format(text, LEN(text), "%g %g %g %g %g %g %g %g %g %d", 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, half, 9);
  Show;
  k := 0; n := Scan("42 apples", "%d %s", SYSTEM.ADR(k), text); Out.Int(k, 0); Show
END Promotions.
