MODULE Out;
  (** Text on standard output. A number gets blanks on its left to fill n characters. *)
  IMPORT SYSTEM, PuckOutput, PuckNumerals;

  (** Does nothing: standard output is always open. *)
  PROCEDURE Open*;
  END Open;

  (** Writes the byte ch. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN PuckOutput.Byte(ORD(ch))
  END Char;

  (** Writes the bytes of s up to its 0X. *)
  PROCEDURE String* (s: ARRAY OF CHAR);
  BEGIN PuckOutput.ShortString(s, SYSTEM.VAL(SYSTEM.INT32, LEN(s)))
  END String;

  (** Writes an integer of any size in decimal. *)
  PROCEDURE Int* (i: SYSTEM.INT64; n: LONGINT);
  BEGIN PuckOutput.Int(i, n)
  END Int;

  (** The same as Int. *)
  PROCEDURE LongInt* (i: SYSTEM.INT64; n: LONGINT);
  BEGIN PuckOutput.Int(i, n)
  END LongInt;

  (** Writes i in hexadecimal with at least n digits; a negative i in two's complement. *)
  PROCEDURE Hex* (i: SYSTEM.INT64; n: LONGINT);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.PaddedHex(numeral, i, n, 32); PuckOutput.Field(numeral.text, numeral.len, 0)
  END Hex;

  (** Writes x as in 1.5E+00, with as few digits as identify it. *)
  PROCEDURE Real* (x: REAL; n: LONGINT);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.Faithful(numeral, x, 32, "E", 2); PuckOutput.Field(numeral.text, numeral.len, n)
  END Real;

  (** Writes x as in 1.5D+000, with as few digits as identify it. *)
  PROCEDURE LongReal* (x: LONGREAL; n: LONGINT);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.Faithful(numeral, x, 64, "D", 3); PuckOutput.Field(numeral.text, numeral.len, n)
  END LongReal;

  (** Writes x as in 1.50, with that many places after the point. *)
  PROCEDURE Fixed* (x: LONGREAL; n, places: LONGINT);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN
    PuckNumerals.Fixed(numeral, x, places); PuckOutput.Field(numeral.text, numeral.len, n)
  END Fixed;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN PuckOutput.Byte(0AH)
  END Ln;

  (** Hands buffered output to the system now. *)
  PROCEDURE Flush*;
  BEGIN PuckOutput.Flush
  END Flush;

END Out.
