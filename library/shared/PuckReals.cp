MODULE PuckReals;
  (** The functions on reals that the C library has in no fitting form. *)
  IMPORT PuckLibm;

  (** The nearest whole number; a half goes up. Adding 0.5 first would itself round. *)
  PROCEDURE Round* (x: REAL): REAL;
    VAR whole: REAL;
  BEGIN
    whole := PuckLibm.floor(x);
    IF x - whole >= 0.5 THEN RETURN whole + 1 ELSE RETURN whole END
  END Round;

  (** The logarithm of x to a base. It is exact for whole powers of 2 and of 10. *)
  PROCEDURE Log* (x, base: REAL): REAL;
    VAR above, below: REAL;
  BEGIN
    IF base = 2 THEN RETURN PuckLibm.log2(x) END;
    above := PuckLibm.log10(x); below := PuckLibm.log10(base);
    IF (above = 0) & (below = 0) THEN RETURN PuckLibm.sqrt(-1) END; (* 0 / 0 would trap *)
    RETURN above / below
  END Log;

END PuckReals.
