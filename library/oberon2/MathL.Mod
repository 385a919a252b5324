MODULE MathL;
  (** Functions on LONGREAL. Angles are in radians. Outside its domain a function gives a NaN. *)
  IMPORT PuckLibm, PuckReals;

  CONST
    (** The ratio of a circle's circumference to its diameter. *)
    pi* = 3.141592653589793D0;
    (** The base of the natural logarithm. *)
    e* = 2.718281828459045D0;

  (** The square root of x. *)
  PROCEDURE sqrt* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.sqrt(x)
  END sqrt;

  (** e to the power x. *)
  PROCEDURE exp* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.exp(x)
  END exp;

  (** The natural logarithm of x. *)
  PROCEDURE ln* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.log(x)
  END ln;

  (** x to the power y. *)
  PROCEDURE power* (x, y: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.pow(x, y)
  END power;

  (** The sine of x. *)
  PROCEDURE sin* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.sin(x)
  END sin;

  (** The cosine of x. *)
  PROCEDURE cos* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.cos(x)
  END cos;

  (** The tangent of x. *)
  PROCEDURE tan* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.tan(x)
  END tan;

  (** The angle in -pi/2..pi/2 whose sine is x. *)
  PROCEDURE arcsin* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.asin(x)
  END arcsin;

  (** The angle in 0..pi whose cosine is x. *)
  PROCEDURE arccos* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.acos(x)
  END arccos;

  (** The angle in -pi/2..pi/2 whose tangent is x. *)
  PROCEDURE arctan* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.atan(x)
  END arctan;

  (** The angle in -pi..pi of the point (x, y). *)
  PROCEDURE arctan2* (y, x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.atan2(y, x)
  END arctan2;

  (** The hyperbolic sine of x. *)
  PROCEDURE sinh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.sinh(x)
  END sinh;

  (** The hyperbolic cosine of x. *)
  PROCEDURE cosh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.cosh(x)
  END cosh;

  (** The hyperbolic tangent of x. *)
  PROCEDURE tanh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.tanh(x)
  END tanh;

  (** The inverse of the hyperbolic sine. *)
  PROCEDURE arcsinh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.asinh(x)
  END arcsinh;

  (** The inverse of the hyperbolic cosine. *)
  PROCEDURE arccosh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.acosh(x)
  END arccosh;

  (** The inverse of the hyperbolic tangent. *)
  PROCEDURE arctanh* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckLibm.atanh(x)
  END arctanh;

  (** The logarithm of x to a base. *)
  PROCEDURE log* (x, base: LONGREAL): LONGREAL;
  BEGIN RETURN PuckReals.Log(x, base)
  END log;

  (** The nearest whole number; a half goes up, so -2.5 gives -2. *)
  PROCEDURE round* (x: LONGREAL): LONGREAL;
  BEGIN RETURN PuckReals.Round(x)
  END round;

  (* The Oxford compiler's names. *)

  (** The same as sqrt. *)
  PROCEDURE Sqrt* (x: LONGREAL): LONGREAL;
  BEGIN RETURN sqrt(x)
  END Sqrt;

  (** The same as exp. *)
  PROCEDURE Exp* (x: LONGREAL): LONGREAL;
  BEGIN RETURN exp(x)
  END Exp;

  (** The same as ln. *)
  PROCEDURE Ln* (x: LONGREAL): LONGREAL;
  BEGIN RETURN ln(x)
  END Ln;

  (** The same as power. *)
  PROCEDURE Power* (x, y: LONGREAL): LONGREAL;
  BEGIN RETURN power(x, y)
  END Power;

  (** The same as sin. *)
  PROCEDURE Sin* (x: LONGREAL): LONGREAL;
  BEGIN RETURN sin(x)
  END Sin;

  (** The same as cos. *)
  PROCEDURE Cos* (x: LONGREAL): LONGREAL;
  BEGIN RETURN cos(x)
  END Cos;

  (** The same as tan. *)
  PROCEDURE Tan* (x: LONGREAL): LONGREAL;
  BEGIN RETURN tan(x)
  END Tan;

  (** The same as arctan. *)
  PROCEDURE Arctan* (x: LONGREAL): LONGREAL;
  BEGIN RETURN arctan(x)
  END Arctan;

  (** The same as arctan2. *)
  PROCEDURE Arctan2* (y, x: LONGREAL): LONGREAL;
  BEGIN RETURN arctan2(y, x)
  END Arctan2;

END MathL.
