MODULE PuckLibm ["puck"];
  (** The C library's functions on reals, by their C names. Those that end in f take 32 bits. *)
  IMPORT SYSTEM;

  (** The square root of x. *)
  PROCEDURE sqrt* ["sqrt"] (x: REAL): REAL;
  PROCEDURE sqrtf* ["sqrtf"] (x: SHORTREAL): SHORTREAL;

  (** e to the power x. *)
  PROCEDURE exp* ["exp"] (x: REAL): REAL;
  PROCEDURE expf* ["expf"] (x: SHORTREAL): SHORTREAL;

  (** The natural logarithm of x. *)
  PROCEDURE log* ["log"] (x: REAL): REAL;
  PROCEDURE logf* ["logf"] (x: SHORTREAL): SHORTREAL;

  (** The logarithm of x to the base 10. *)
  PROCEDURE log10* ["log10"] (x: REAL): REAL;
  PROCEDURE log10f* ["log10f"] (x: SHORTREAL): SHORTREAL;

  (** x to the power y. *)
  PROCEDURE pow* ["pow"] (x, y: REAL): REAL;
  PROCEDURE powf* ["powf"] (x, y: SHORTREAL): SHORTREAL;

  (** The sine of x. *)
  PROCEDURE sin* ["sin"] (x: REAL): REAL;
  PROCEDURE sinf* ["sinf"] (x: SHORTREAL): SHORTREAL;

  (** The cosine of x. *)
  PROCEDURE cos* ["cos"] (x: REAL): REAL;
  PROCEDURE cosf* ["cosf"] (x: SHORTREAL): SHORTREAL;

  (** The tangent of x. *)
  PROCEDURE tan* ["tan"] (x: REAL): REAL;
  PROCEDURE tanf* ["tanf"] (x: SHORTREAL): SHORTREAL;

  (** The angle in -pi/2..pi/2 whose sine is x. *)
  PROCEDURE asin* ["asin"] (x: REAL): REAL;
  PROCEDURE asinf* ["asinf"] (x: SHORTREAL): SHORTREAL;

  (** The angle in 0..pi whose cosine is x. *)
  PROCEDURE acos* ["acos"] (x: REAL): REAL;
  PROCEDURE acosf* ["acosf"] (x: SHORTREAL): SHORTREAL;

  (** The angle in -pi/2..pi/2 whose tangent is x. *)
  PROCEDURE atan* ["atan"] (x: REAL): REAL;
  PROCEDURE atanf* ["atanf"] (x: SHORTREAL): SHORTREAL;

  (** The angle in -pi..pi of the point (x, y). *)
  PROCEDURE atan2* ["atan2"] (y, x: REAL): REAL;
  PROCEDURE atan2f* ["atan2f"] (y, x: SHORTREAL): SHORTREAL;

  (** The hyperbolic sine of x. *)
  PROCEDURE sinh* ["sinh"] (x: REAL): REAL;
  PROCEDURE sinhf* ["sinhf"] (x: SHORTREAL): SHORTREAL;

  (** The hyperbolic cosine of x. *)
  PROCEDURE cosh* ["cosh"] (x: REAL): REAL;
  PROCEDURE coshf* ["coshf"] (x: SHORTREAL): SHORTREAL;

  (** The hyperbolic tangent of x. *)
  PROCEDURE tanh* ["tanh"] (x: REAL): REAL;
  PROCEDURE tanhf* ["tanhf"] (x: SHORTREAL): SHORTREAL;

  (** The inverse of the hyperbolic sine. *)
  PROCEDURE asinh* ["asinh"] (x: REAL): REAL;
  PROCEDURE asinhf* ["asinhf"] (x: SHORTREAL): SHORTREAL;

  (** The inverse of the hyperbolic cosine. *)
  PROCEDURE acosh* ["acosh"] (x: REAL): REAL;
  PROCEDURE acoshf* ["acoshf"] (x: SHORTREAL): SHORTREAL;

  (** The inverse of the hyperbolic tangent. *)
  PROCEDURE atanh* ["atanh"] (x: REAL): REAL;
  PROCEDURE atanhf* ["atanhf"] (x: SHORTREAL): SHORTREAL;

  (** The largest whole number that is not above x. *)
  PROCEDURE floor* ["floor"] (x: REAL): REAL;
  PROCEDURE floorf* ["floorf"] (x: SHORTREAL): SHORTREAL;

  (** The smallest whole number that is not below x. *)
  PROCEDURE ceil* ["ceil"] (x: REAL): REAL;
  PROCEDURE ceilf* ["ceilf"] (x: SHORTREAL): SHORTREAL;

  (** x without its fraction. *)
  PROCEDURE trunc* ["trunc"] (x: REAL): REAL;
  PROCEDURE truncf* ["truncf"] (x: SHORTREAL): SHORTREAL;

  (** x with the sign of y. *)
  PROCEDURE copysign* ["copysign"] (x, y: REAL): REAL;
  PROCEDURE copysignf* ["copysignf"] (x, y: SHORTREAL): SHORTREAL;

  (** The logarithm of x to the base 2. *)
  PROCEDURE log2* ["log2"] (x: REAL): REAL;

  (** The binary exponent of x. *)
  PROCEDURE logb* ["logb"] (x: REAL): REAL;

  (** x times 2 to the power n. *)
  PROCEDURE ldexp* ["ldexp"] (x: REAL; n: INTEGER): REAL;

END PuckLibm.
