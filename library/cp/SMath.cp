MODULE SMath;
  (** Functions on SHORTREAL. Angles are in radians. Outside its domain a function gives a NaN. *)
  IMPORT Math, PuckLibm;

  (** The ratio of a circle's circumference to its diameter. *)
  PROCEDURE Pi* (): SHORTREAL;
  BEGIN RETURN SHORT(Math.Pi())
  END Pi;

  (** The distance from 1 to the next larger SHORTREAL. *)
  PROCEDURE Eps* (): SHORTREAL;
  BEGIN RETURN 1.1920928955078125E-7
  END Eps;

  (** The square root of x. *)
  PROCEDURE Sqrt* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.sqrtf(x)
  END Sqrt;

  (** e to the power x. *)
  PROCEDURE Exp* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.expf(x)
  END Exp;

  (** The natural logarithm of x. *)
  PROCEDURE Ln* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.logf(x)
  END Ln;

  (** The logarithm of x to the base 10. *)
  PROCEDURE Log* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.log10f(x)
  END Log;

  (** x to the power y. *)
  PROCEDURE Power* (x, y: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.powf(x, y)
  END Power;

  (** The sine of x. *)
  PROCEDURE Sin* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.sinf(x)
  END Sin;

  (** The cosine of x. *)
  PROCEDURE Cos* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.cosf(x)
  END Cos;

  (** The tangent of x. *)
  PROCEDURE Tan* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.tanf(x)
  END Tan;

  (** The angle in -pi/2..pi/2 whose sine is x. *)
  PROCEDURE ArcSin* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.asinf(x)
  END ArcSin;

  (** The angle in 0..pi whose cosine is x. *)
  PROCEDURE ArcCos* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.acosf(x)
  END ArcCos;

  (** The angle in -pi/2..pi/2 whose tangent is x. *)
  PROCEDURE ArcTan* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.atanf(x)
  END ArcTan;

  (** The angle in -pi..pi of the point (x, y). *)
  PROCEDURE ArcTan2* (y, x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.atan2f(y, x)
  END ArcTan2;

  (** The hyperbolic sine of x. *)
  PROCEDURE Sinh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.sinhf(x)
  END Sinh;

  (** The hyperbolic cosine of x. *)
  PROCEDURE Cosh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.coshf(x)
  END Cosh;

  (** The hyperbolic tangent of x. *)
  PROCEDURE Tanh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.tanhf(x)
  END Tanh;

  (** The inverse of the hyperbolic sine. *)
  PROCEDURE ArcSinh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.asinhf(x)
  END ArcSinh;

  (** The inverse of the hyperbolic cosine. *)
  PROCEDURE ArcCosh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.acoshf(x)
  END ArcCosh;

  (** The inverse of the hyperbolic tangent. *)
  PROCEDURE ArcTanh* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.atanhf(x)
  END ArcTanh;

  (** The largest whole number that is not above x. *)
  PROCEDURE Floor* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.floorf(x)
  END Floor;

  (** The smallest whole number that is not below x. *)
  PROCEDURE Ceiling* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.ceilf(x)
  END Ceiling;

  (** x without its fraction. *)
  PROCEDURE Trunc* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.truncf(x)
  END Trunc;

  (** x with the sign of y. *)
  PROCEDURE CopySign* (x, y: SHORTREAL): SHORTREAL;
  BEGIN RETURN PuckLibm.copysignf(x, y)
  END CopySign;

  (** The sine and the cosine of x. *)
  PROCEDURE SinCos* (x: SHORTREAL; OUT s, c: SHORTREAL);
  BEGIN
    s := Sin(x); c := Cos(x)
  END SinCos;

  (** x to the power n; 1 if n is 0. *)
  PROCEDURE IntPower* (x: SHORTREAL; n: INTEGER): SHORTREAL;
  BEGIN RETURN SHORT(Math.IntPower(x, n))
  END IntPower;

  (** The nearest whole number; a half goes up, so -2.5 gives -2. *)
  PROCEDURE Round* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN SHORT(Math.Round(x))
  END Round;

  (** x - Trunc(x), which has the sign of x. *)
  PROCEDURE Frac* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN SHORT(Math.Frac(x))
  END Frac;

  (** x - Floor(x), which is never negative. *)
  PROCEDURE Mod1* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN SHORT(Math.Mod1(x))
  END Mod1;

  (** -1, 0 or 1, with the sign of x. *)
  PROCEDURE Sign* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN SHORT(Math.Sign(x))
  END Sign;

  (** Tells whether x has a minus sign, as -0.0 does. *)
  PROCEDURE SignBit* (x: SHORTREAL): BOOLEAN;
  BEGIN RETURN Math.SignBit(x)
  END SignBit;

  (** The e in x = Mantissa(x) * 2^e; 0 for 0, and MAX(INTEGER) if x is not finite. *)
  PROCEDURE Exponent* (x: SHORTREAL): INTEGER;
  BEGIN RETURN Math.Exponent(x)
  END Exponent;

  (** x scaled by a power of 2 to a size of at least 1 and below 2; 0 for 0, and 1 for INF. *)
  PROCEDURE Mantissa* (x: SHORTREAL): SHORTREAL;
  BEGIN RETURN SHORT(Math.Mantissa(x))
  END Mantissa;

  (** m * 2^e, which undoes Mantissa and Exponent. *)
  PROCEDURE Real* (m: SHORTREAL; e: INTEGER): SHORTREAL;
  BEGIN RETURN SHORT(Math.Real(m, e))
  END Real;

END SMath.
