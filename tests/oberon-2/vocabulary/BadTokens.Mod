MODULE BadTokens;
  CONST
    a = 1F; (*ERROR: suffix H*)
    b = 9223372036854775808; (*ERROR: too large*)
    c = 10000000000000000H; (*ERROR: digits*)
    d = 1.0E39; (*ERROR: exponent D*)
    e = 1.0D309; (*ERROR: too large*)
    f = 1.0e3; (*ERROR: capital*)
    g = 100X; (*ERROR: MAX(CHAR)*)
    h = 10L; (*ERROR: Oberon-2 has no*)
    i = $41$; (*ERROR: Oberon-2 has no*)
END Tokens. (*ERROR: BadTokens*)
