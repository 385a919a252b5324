MODULE Math;
  (** Functions on REAL. Angles are in radians. Outside its domain a function gives a NaN. *)
  IMPORT PuckLibm, PuckReals;

  CONST
    (** The ratio of a circle's circumference to its diameter. *)
    pi* = 3.141592653589793;
    (** The base of the natural logarithm. *)
    e* = 2.718281828459045;

  (** The square root of x. *)
  PROCEDURE sqrt* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sqrtf(x)
  END sqrt;

  (** e to the power x. *)
  PROCEDURE exp* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.expf(x)
  END exp;

  (** The natural logarithm of x. *)
  PROCEDURE ln* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.logf(x)
  END ln;

  (** x to the power y. *)
  PROCEDURE power* (x, y: REAL): REAL;
  BEGIN RETURN PuckLibm.powf(x, y)
  END power;

  (** The sine of x. *)
  PROCEDURE sin* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sinf(x)
  END sin;

  (** The cosine of x. *)
  PROCEDURE cos* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.cosf(x)
  END cos;

  (** The tangent of x. *)
  PROCEDURE tan* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.tanf(x)
  END tan;

  (** The angle in -pi/2..pi/2 whose sine is x. *)
  PROCEDURE arcsin* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.asinf(x)
  END arcsin;

  (** The angle in 0..pi whose cosine is x. *)
  PROCEDURE arccos* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.acosf(x)
  END arccos;

  (** The angle in -pi/2..pi/2 whose tangent is x. *)
  PROCEDURE arctan* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.atanf(x)
  END arctan;

  (** The angle in -pi..pi of the point (x, y). *)
  PROCEDURE arctan2* (y, x: REAL): REAL;
  BEGIN RETURN PuckLibm.atan2f(y, x)
  END arctan2;

  (** The hyperbolic sine of x. *)
  PROCEDURE sinh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.sinhf(x)
  END sinh;

  (** The hyperbolic cosine of x. *)
  PROCEDURE cosh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.coshf(x)
  END cosh;

  (** The hyperbolic tangent of x. *)
  PROCEDURE tanh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.tanhf(x)
  END tanh;

  (** The inverse of the hyperbolic sine. *)
  PROCEDURE arcsinh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.asinhf(x)
  END arcsinh;

  (** The inverse of the hyperbolic cosine. *)
  PROCEDURE arccosh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.acoshf(x)
  END arccosh;

  (** The inverse of the hyperbolic tangent. *)
  PROCEDURE arctanh* (x: REAL): REAL;
  BEGIN RETURN PuckLibm.atanhf(x)
  END arctanh;

  (** The logarithm of x to a base. *)
  PROCEDURE log* (x, base: REAL): REAL;
  BEGIN RETURN SHORT(PuckReals.Log(x, base))
  END log;

  (** The nearest whole number; a half goes up, so -2.5 gives -2. *)
  PROCEDURE round* (x: REAL): REAL;
  BEGIN RETURN SHORT(PuckReals.Round(x))
  END round;

  (* The Oxford compiler's names. *)

  (** The same as sqrt. *)
  PROCEDURE Sqrt* (x: REAL): REAL;
  BEGIN RETURN sqrt(x)
  END Sqrt;

  (** The same as exp. *)
  PROCEDURE Exp* (x: REAL): REAL;
  BEGIN RETURN exp(x)
  END Exp;

  (** The same as ln. *)
  PROCEDURE Ln* (x: REAL): REAL;
  BEGIN RETURN ln(x)
  END Ln;

  (** The same as power. *)
  PROCEDURE Power* (x, y: REAL): REAL;
  BEGIN RETURN power(x, y)
  END Power;

  (** The same as sin. *)
  PROCEDURE Sin* (x: REAL): REAL;
  BEGIN RETURN sin(x)
  END Sin;

  (** The same as cos. *)
  PROCEDURE Cos* (x: REAL): REAL;
  BEGIN RETURN cos(x)
  END Cos;

  (** The same as tan. *)
  PROCEDURE Tan* (x: REAL): REAL;
  BEGIN RETURN tan(x)
  END Tan;

  (** The same as arctan. *)
  PROCEDURE Arctan* (x: REAL): REAL;
  BEGIN RETURN arctan(x)
  END Arctan;

  (** The same as arctan2. *)
  PROCEDURE Arctan2* (y, x: REAL): REAL;
  BEGIN RETURN arctan2(y, x)
  END Arctan2;

END Math.
