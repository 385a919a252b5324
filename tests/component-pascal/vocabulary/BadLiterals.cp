MODULE BadLiterals;
  VAR i: INTEGER; l: LONGINT; x: REAL; c: CHAR; b: SHORTCHAR;
BEGIN
  i := 0FF; (*ERROR: needs the suffix H*)
  l := 100000000H; (*ERROR: a 64-bit constant has the suffix L*)
  l := 10000000000000000L; (*ERROR: more than 16 hexadecimal digits*)
  l := 9223372036854775808; (*ERROR: too large*)
  i := 2147483648; (*ERROR: 2147483648 does not fit INTEGER*)
  i := 0FFFFFFFFL; (*ERROR: 4294967295 does not fit INTEGER*)
  i := FFH; (*ERROR: write 0FFH*)
  c := FFX; (*ERROR: write 0FFX*)
  x := 1.0E309; (*ERROR: too large for REAL*)
  x := 1.0D3; (*ERROR: has no exponent D*)
  x := 1.0e3; (*ERROR: must be a capital*)
  x := 1E3; (*ERROR: needs a decimal point*)
  c := 10000X; (*ERROR: beyond MAX(CHAR)*)
  b := 100X; (*ERROR: cannot assign CHAR to b, which is SHORTCHAR*)
  b := "€"; (*ERROR: cannot assign String to b*)
  c := ""; (*ERROR: cannot assign Shortstring to c*)
  c := "ab" (*ERROR: cannot assign Shortstring to c*)
END BadLiterals.
