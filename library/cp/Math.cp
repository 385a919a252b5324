MODULE Math;
  (** Functions on REAL. Angles are in radians. Outside its domain a function gives a NaN. *)
  IMPORT PuckLibm, PuckReals;

  (** The ratio of a circle's circumference to its diameter. *)
  PROCEDURE Pi* (): REAL;
  BEGIN RETURN 3.141592653589793
  END Pi;

  (** The distance from 1 to the next larger REAL. *)
  PROCEDURE Eps* (): REAL;
  BEGIN RETURN 2.220446049250313E-16
  END Eps;

  (** The square root of x. *)
  PROCEDURE Sqrt* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sqrt(x)
  END Sqrt;

  (** e to the power x. *)
  PROCEDURE Exp* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.exp(x)
  END Exp;

  (** The natural logarithm of x. *)
  PROCEDURE Ln* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.log(x)
  END Ln;

  (** The logarithm of x to the base 10. *)
  PROCEDURE Log* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.log10(x)
  END Log;

  (** x to the power y. *)
  PROCEDURE Power* (x, y: REAL): REAL;
  BEGIN RETURN PuckLibm.pow(x, y)
  END Power;

  (** The sine of x. *)
  PROCEDURE Sin* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sin(x)
  END Sin;

  (** The cosine of x. *)
  PROCEDURE Cos* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.cos(x)
  END Cos;

  (** The tangent of x. *)
  PROCEDURE Tan* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.tan(x)
  END Tan;

  (** The angle in -pi/2..pi/2 whose sine is x. *)
  PROCEDURE ArcSin* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.asin(x)
  END ArcSin;

  (** The angle in 0..pi whose cosine is x. *)
  PROCEDURE ArcCos* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.acos(x)
  END ArcCos;

  (** The angle in -pi/2..pi/2 whose tangent is x. *)
  PROCEDURE ArcTan* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.atan(x)
  END ArcTan;

  (** The angle in -pi..pi of the point (x, y). *)
  PROCEDURE ArcTan2* (y, x: REAL): REAL;
  BEGIN RETURN PuckLibm.atan2(y, x)
  END ArcTan2;

  (** The hyperbolic sine of x. *)
  PROCEDURE Sinh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sinh(x)
  END Sinh;

  (** The hyperbolic cosine of x. *)
  PROCEDURE Cosh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.cosh(x)
  END Cosh;

  (** The hyperbolic tangent of x. *)
  PROCEDURE Tanh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.tanh(x)
  END Tanh;

  (** The inverse of the hyperbolic sine. *)
  PROCEDURE ArcSinh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.asinh(x)
  END ArcSinh;

  (** The inverse of the hyperbolic cosine. *)
  PROCEDURE ArcCosh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.acosh(x)
  END ArcCosh;

  (** The inverse of the hyperbolic tangent. *)
  PROCEDURE ArcTanh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.atanh(x)
  END ArcTanh;

  (** The largest whole number that is not above x. *)
  PROCEDURE Floor* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.floor(x)
  END Floor;

  (** The smallest whole number that is not below x. *)
  PROCEDURE Ceiling* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.ceil(x)
  END Ceiling;

  (** x without its fraction. *)
  PROCEDURE Trunc* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.trunc(x)
  END Trunc;

  (** x with the sign of y. *)
  PROCEDURE CopySign* (x, y: REAL): REAL;
  BEGIN RETURN PuckLibm.copysign(x, y)
  END CopySign;

  (** The sine and the cosine of x. *)
  PROCEDURE SinCos* (x: REAL; OUT s, c: REAL);
  BEGIN
    s := Sin(x); c := Cos(x)
  END SinCos;

  (** x to the power n; 1 if n is 0. *)
  PROCEDURE IntPower* (x: REAL; n: INTEGER): REAL;
  BEGIN RETURN PuckLibm.pow(x, n)
  END IntPower;

  (** The nearest whole number; a half goes up, so -2.5 gives -2. *)
  PROCEDURE Round* (x: REAL): REAL;
  BEGIN RETURN PuckReals.Round(x)
  END Round;

  (** x - Trunc(x), which has the sign of x. *)
  PROCEDURE Frac* (x: REAL): REAL;
  BEGIN RETURN x - Trunc(x)
  END Frac;

  (** x - Floor(x), which is never negative. *)
  PROCEDURE Mod1* (x: REAL): REAL;
  BEGIN RETURN x - Floor(x)
  END Mod1;

  (** -1, 0 or 1, with the sign of x. *)
  PROCEDURE Sign* (x: REAL): REAL;
  BEGIN
    IF x = 0 THEN RETURN x ELSE RETURN CopySign(1, x) END
  END Sign;

  (** Tells whether x has a minus sign, as -0.0 does. *)
  PROCEDURE SignBit* (x: REAL): BOOLEAN;
  BEGIN RETURN CopySign(1, x) < 0
  END SignBit;

  (** The e in x = Mantissa(x) * 2^e; 0 for 0, and MAX(INTEGER) if x is not finite. *)
  PROCEDURE Exponent* (x: REAL): INTEGER;
  BEGIN
    IF x = 0 THEN RETURN 0
    ELSIF ABS(x) < INF THEN RETURN SHORT(ENTIER(PuckLibm.logb(x)))
    ELSE RETURN MAX(INTEGER)
    END
  END Exponent;

  (** x scaled by a power of 2 to a size of at least 1 and below 2; 0 for 0, and 1 for INF. *)
  PROCEDURE Mantissa* (x: REAL): REAL;
  BEGIN
    IF ABS(x) < INF THEN RETURN PuckLibm.ldexp(x, -Exponent(x))
    ELSIF ABS(x) = INF THEN RETURN CopySign(1, x)
    ELSE RETURN CopySign(1.5, x)
    END
  END Mantissa;

  (** m * 2^e, which undoes Mantissa and Exponent. *)
  PROCEDURE Real* (m: REAL; e: INTEGER): REAL;
  BEGIN
    IF (e = MAX(INTEGER)) & (ABS(m) > 1) THEN RETURN CopySign(Sqrt(-ABS(m)), m) END;
    RETURN PuckLibm.ldexp(m, e)
  END Real;

END Math.
