MODULE Test;
  (** Comparisons for the tests that puck test runs. The actual value comes first. One that fails
      shows both values, and ends its test. *)
  IMPORT SYSTEM;

  PROCEDURE Abort ["puck", "puck_test_fail"] (IN reason: ARRAY OF SHORTCHAR);
  PROCEDURE Integers ["puck", "puck_test_integers"] (actual, expected: LONGINT);
  PROCEDURE Reals ["puck", "puck_test_reals"] (actual, expected, tolerance: REAL);
  PROCEDURE Booleans ["puck", "puck_test_booleans"] (actual, expected: BOOLEAN);
  PROCEDURE Characters ["puck", "puck_test_characters"] (actual, expected: CHAR);
  PROCEDURE Sets ["puck", "puck_test_sets"] (actual, expected: SET);
  PROCEDURE Strings ["puck", "puck_test_strings"] (IN actual, expected: ARRAY OF SHORTCHAR);

  (** Fails unless the two integers are equal. *)
  PROCEDURE Int* (actual, expected: LONGINT);
  BEGIN Integers(actual, expected)
  END Int;

  (** Fails if the two reals differ by more than tolerance, or if one is a NaN. *)
  PROCEDURE Real* (actual, expected, tolerance: REAL);
  BEGIN Reals(actual, expected, tolerance)
  END Real;

  (** Fails unless both are TRUE or both are FALSE. *)
  PROCEDURE Bool* (actual, expected: BOOLEAN);
  BEGIN Booleans(actual, expected)
  END Bool;

  (** Fails unless the two characters are equal. *)
  PROCEDURE Char* (actual, expected: CHAR);
  BEGIN Characters(actual, expected)
  END Char;

  (** Fails unless the two sets are equal. *)
  PROCEDURE Set* (actual, expected: SET);
  BEGIN Sets(actual, expected)
  END Set;

  PROCEDURE IsString (IN s: ARRAY OF SHORTCHAR): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (i < LEN(s)) & (s[i] # 0X) DO INC(i) END;
    RETURN i < LEN(s)
  END IsString;

  (** Fails unless the two strings are equal. *)
  PROCEDURE String* (IN actual, expected: ARRAY [utf8] OF SHORTCHAR);
  BEGIN
    IF ~IsString(actual) OR ~IsString(expected) THEN Abort("the array holds no string: it has no 0X") END;
    Strings(actual, expected)
  END String;

  (** Fails unless the condition holds. *)
  PROCEDURE True* (condition: BOOLEAN);
  BEGIN Booleans(condition, TRUE)
  END True;

  (** Fails, and gives the reason. *)
  PROCEDURE Fail* (IN reason: ARRAY [utf8] OF SHORTCHAR);
  BEGIN
    IF IsString(reason) THEN Abort(reason) ELSE Abort("failed") END
  END Fail;

END Test.
