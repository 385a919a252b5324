MODULE BadLongString;
  CONST
    a = "0123456789ABCDEF"; b = a + a + a + a + a + a + a + a; c = b + b + b + b + b + b + b + b;
    d = c + c + c + c + c + c + c + c; e = d + d + d + d + d + d + d + d;
    f = e + e + e + e + e + e + e + e; g = f + f + f + f + f + f + f + f;
    h = g + g + g + g + g; (*ERROR: too large*)
    i = h + h;
END BadLongString.
