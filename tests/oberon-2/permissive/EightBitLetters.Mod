(* In an 8-bit file, a quoted letter is its byte where a CHAR is wanted, and UTF-8 in a string. *)
MODULE EightBitLetters;
  IMPORT Out;
  CONST acute = "é";
  VAR letter: CHAR;
BEGIN
  letter := "ƒ"; Out.Int(ORD(letter), 0); letter := acute;
  CASE letter OF "à" .. "ÿ": Out.Int(ORD(letter), 4) END; Out.Char(" "); Out.String(acute); Out.Ln
END EightBitLetters.
