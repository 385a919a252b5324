MODULE Fractions;
  (** Continued fractions, by their last two convergents. *)
  IMPORT Naturals;

  TYPE Fraction* = RECORD above-, below-, lastAbove, lastBelow: Naturals.Natural END;

  (** Starts with the whole part. *)
  PROCEDURE (VAR f: Fraction) Start* (whole: INTEGER);
  BEGIN
    f.above := Naturals.Of(whole); f.below := Naturals.Of(1);
    f.lastAbove := Naturals.Of(1); f.lastBelow := Naturals.Of(0)
  END Start;

  PROCEDURE Advance (VAR now, last: Naturals.Natural; term: INTEGER);
    VAR next: Naturals.Natural;
  BEGIN next := Naturals.Sum(Naturals.Times(now, term), last); last := now; now := next
  END Advance;

  (** Appends a term. *)
  PROCEDURE (VAR f: Fraction) Extend* (term: INTEGER);
  BEGIN Advance(f.above, f.lastAbove, term); Advance(f.below, f.lastBelow, term)
  END Extend;

END Fractions.
