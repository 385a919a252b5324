MODULE PuckDecimal ["puck"];
  (** Correctly rounded conversion between decimal digits and finite reals that are not negative. *)
  IMPORT SYSTEM;

  CONST
    (** The elements of Kind. *)
    negative* = 0; infinite* = 1; notANumber* = 2;

  TYPE
    (** d.ddd times ten to the exponent. Zero has no digits. *)
    Number* = RECORD [untagged]
      count*, exponent*: INTEGER;
      digits*: ARRAY 800 OF SHORTCHAR
    END;

  (** What sets any x apart from a finite number that is not negative. *)
  PROCEDURE Kind* ["puck_decimal_kind"] (x: REAL): SET;

  (** Rounds x to a number of significant digits. Zeros at the end are left out. *)
  PROCEDURE Significant* ["puck_decimal_significant"] (x: REAL; digits: INTEGER; VAR d: Number);

  (** Rounds x to a number of places after the point. Zeros at the end are left out. *)
  PROCEDURE Places* ["puck_decimal_places"] (x: REAL; places: INTEGER; VAR d: Number);

  (** Rounds x to as few digits as give it back as a real of 32 or 64 bits. *)
  PROCEDURE Faithful* ["puck_decimal_faithful"] (x: REAL; bits: INTEGER; VAR d: Number);

  (** The real of 32 or 64 bits that is nearest to d, or INF. *)
  PROCEDURE Value* ["puck_decimal_value"] (IN d: Number; bits: INTEGER): REAL;

END PuckDecimal.
