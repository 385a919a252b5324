MODULE NotANumber;
  (* A constant NaN compares as a variable one does. *)
  CONST nan = 7FF8000000000000R;
  VAR x: REAL;
BEGIN
  x := nan;
  ASSERT((x # x) & ~(x = x) & ~(x > 1) & ~(x >= 1) & ~(1 < x) & ~(1 <= x));
  ASSERT((nan # nan) & ~(nan = nan) & ~(nan > 1) & ~(nan >= 1) & ~(1 < nan) & ~(1 <= nan))
END NotANumber.
