MODULE RevisedWithError;
  VAR n: INTEGER;
BEGIN
  n := LSL(n, 1); (*ERROR: looks like Oberon-07, though it has errors*)
  n := TRUE; (*ERROR: cannot assign*)
  n := missing (*ERROR: not declared*)
END RevisedWithError.
