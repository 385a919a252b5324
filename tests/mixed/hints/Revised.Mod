MODULE Revised;
  PROCEDURE Half (n: INTEGER): REAL;
    RETURN FLT(n) / 2.0 (*ERROR: valid Oberon-07: compile it with --lang oberon07*)
  END Half;
END Revised.
