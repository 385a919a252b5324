MODULE Out;
  (** Text on standard output, in UTF-8. A digit space is written as a plain blank. *)
  IMPORT PuckOutput, PuckNumerals;

  (** Does nothing: standard output is always open. *)
  PROCEDURE Open*;
  END Open;

  (** Writes ch. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN PuckOutput.Char(ORD(ch))
  END Char;

  (** Writes str up to its 0X. *)
  PROCEDURE String* (IN str: ARRAY OF CHAR);
  BEGIN PuckOutput.String(str, LEN(str))
  END String;

  (** Writes i, with blanks on the left to fill n characters. *)
  PROCEDURE Int* (i: LONGINT; n: INTEGER);
  BEGIN PuckOutput.Int(i, n)
  END Int;

  (** Writes x with up to 16 digits, as in 2.5 or 1.0E+20, with blanks to fill n characters. *)
  PROCEDURE Real* (x: REAL; n: INTEGER);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.General(numeral, x, 16, n, 0); PuckOutput.Field(numeral.text, numeral.len, n)
  END Real;

  (** The same as Int. *)
  PROCEDURE LongInt* (i: LONGINT; n: INTEGER);
  BEGIN PuckOutput.Int(i, n)
  END LongInt;

  (** Writes i in hexadecimal with at least n digits; a negative INTEGER has eight. *)
  PROCEDURE Hex* (i: LONGINT; n: INTEGER);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.PaddedHex(numeral, i, n, 32); PuckOutput.Field(numeral.text, numeral.len, 0)
  END Hex;

  (** Writes x as in 1.5E+00, with as few digits as identify it. *)
  PROCEDURE LongReal* (x: REAL; n: INTEGER);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.Faithful(numeral, x, 64, "E", 2); PuckOutput.Field(numeral.text, numeral.len, n)
  END LongReal;

  (** Writes x as in 1.50, with that many places after the point. *)
  PROCEDURE Fixed* (x: REAL; n, places: INTEGER);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.Fixed(numeral, x, places); PuckOutput.Field(numeral.text, numeral.len, n)
  END Fixed;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN PuckOutput.Char(0AH)
  END Ln;

  (** Hands buffered output to the system now. *)
  PROCEDURE Flush*;
  BEGIN PuckOutput.Flush
  END Flush;

END Out.
