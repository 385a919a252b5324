MODULE Recoded;
  (* Component Pascal sees a 16-bit string in an array with the flag [utf8]. *)
  IMPORT SYSTEM, Names, Out;
  TYPE CString = POINTER TO ARRAY [untagged, utf8] OF SHORTCHAR;
  VAR wide: ARRAY 20 OF CHAR; latin: ARRAY 8 OF SHORTCHAR; long: POINTER TO ARRAY OF CHAR; i: INTEGER;
    big: POINTER TO Names.Chars;

  PROCEDURE Length ["strlen"] (s: CString): SYSTEM.ADDRESS;

BEGIN
  Out.Int(Names.Keep("Zoë"), 2); Out.Int(Names.Keep("é"), 2); Out.Int(Names.Keep("😀"), 2);
  wide := "Žižek"; Out.Int(Names.Keep(wide), 2); Out.Int(LEN(Names.last$), 2); Out.Int(Length("Zoë"), 2); Out.Ln;
  Out.String(Names.last); Out.String(" " + Names.last + "!"); Out.Ln;
  ASSERT(Names.last = "Žižek"); ASSERT(wide = Names.last); ASSERT(Names.last > "Zoë");
  latin := "Zoë"; Out.Int(Names.Keep(latin), 2); Out.Int(Names.Keep(latin$), 2);
  wide := Names.last$; ASSERT(wide = "Zoë");
  Names.last[0] := 0FFX; Names.last[1] := 0X;
  Out.Int(Names.Keep(Names.last + "é"), 2); ASSERT(Names.last[0] = 0FFX);
  NEW(long, 1001); FOR i := 0 TO 999 DO long[i] := "€" END;
  NEW(big, 3001); big^ := long$; ASSERT(big[2999] = 0ACX); ASSERT(big^ = long^); Out.Ln;
  wide := "€€€€€€";
  Names.last := wide$ (*TRAP: 18 characters*)
END Recoded.
