MODULE Reals;
  (* Reads pairs of reals, and writes the bits of the first, its numerals, and functions of both. *)
  IMPORT SYSTEM, In, Out, M := PuckLibm;

  VAR x, y: REAL;

  PROCEDURE Show (x: REAL);
  BEGIN Out.Char(" "); Out.Int(SYSTEM.VAL(LONGINT, x), 0)
  END Show;

BEGIN
  In.Open; In.Real(x); In.Real(y);
  WHILE In.Done DO
    Out.Real(x, 0); Show(x); Show(M.sqrt(x)); Show(M.floor(x)); Show(M.ceil(x)); Out.Char(";");
    Show(M.sin(x)); Show(M.cos(x)); Show(M.tan(x)); Show(M.asin(x)); Show(M.acos(x)); Show(M.atan(x));
    Show(M.exp(x)); Show(M.log(x)); Show(M.log2(x)); Show(M.log10(x));
    Show(M.sinh(x)); Show(M.cosh(x)); Show(M.tanh(x)); Show(M.asinh(x)); Show(M.acosh(x)); Show(M.atanh(x));
    Show(M.pow(x, y)); Show(M.atan2(x, y)); Out.Ln;
    In.Real(x); In.Real(y)
  END
END Reals.
