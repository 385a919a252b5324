module Test;
{ Comparisons for the tests that puck test runs. The actual value comes first. One that fails
  shows both values, and ends its test. }

export
  { Fails unless the two integers are equal. }
  procedure checkInteger(actual, expected: integer); forward;

  { Fails if the two reals differ by more than tolerance. }
  procedure checkReal(actual, expected, tolerance: real); forward;

  { Fails unless both are true or both are false. }
  procedure checkBoolean(actual, expected: boolean); forward;

  { Fails unless the two characters are equal. }
  procedure checkChar(actual, expected: char); forward;

  { Fails unless the two strings are equal. }
  procedure checkString(actual: string; expected: string); forward;

  { Fails unless the condition holds. }
  procedure check(condition: boolean); forward;

  { Fails, and gives the reason. }
  procedure fail(reason: string); forward;
end;

procedure abort(reason: string); external 'puck' name 'puck_test_fail';
procedure integers(actual, expected: integer); external 'puck' name 'puck_test_small_integers';
procedure reals(actual, expected, tolerance: real); external 'puck' name 'puck_test_reals';
procedure booleans(actual, expected: boolean); external 'puck' name 'puck_test_booleans';
procedure characters(actual, expected: char); external 'puck' name 'puck_test_characters';
procedure strings(actual: string; expected: string); external 'puck' name 'puck_test_strings';

procedure checkInteger;
begin integers(actual, expected) end;

procedure checkReal;
begin reals(actual, expected, tolerance) end;

procedure checkBoolean;
begin booleans(actual, expected) end;

procedure checkChar;
begin characters(actual, expected) end;

procedure checkString;
begin strings(actual, expected) end;

procedure check;
begin booleans(condition, true) end;

procedure fail;
begin abort(reason) end;

end.
