MODULE Console;
  (** Standard input and output, with the procedures of Oberon V4 and voc. It mixes with In and Out. *)
  IMPORT SYSTEM, Out, PuckInput, PuckNumerals, PuckOutput;

  (** Hands buffered output to the system now. *)
  PROCEDURE Flush*;
  BEGIN PuckOutput.Flush
  END Flush;

  (** Writes the byte ch. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN Out.Char(ch)
  END Char;

  (** Writes the bytes of s up to its 0X. *)
  PROCEDURE String* (s: ARRAY OF CHAR);
  BEGIN Out.String(s)
  END String;

  (** Writes i in decimal, with blanks on its left to fill n characters. *)
  PROCEDURE Int* (i, n: SYSTEM.INT64);
  BEGIN PuckOutput.Int(i, n)
  END Int;

  (** Writes i in hexadecimal, with at least 8 digits. *)
  PROCEDURE Hex* (i: SYSTEM.INT64);
    VAR numeral: PuckNumerals.Numeral;
  BEGIN PuckNumerals.PaddedHex(numeral, i, 8, 32); PuckOutput.Field(numeral.text, numeral.len, 0)
  END Hex;

  (** Writes TRUE or FALSE. *)
  PROCEDURE Bool* (b: BOOLEAN);
  BEGIN
    IF b THEN Out.String("TRUE") ELSE Out.String("FALSE") END
  END Bool;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN Out.Ln
  END Ln;

  (** Reads a byte; 0X at the end of the input. *)
  PROCEDURE Read* (VAR ch: CHAR);
  BEGIN
    IF ~PuckInput.Byte(ch) THEN ch := 0X END
  END Read;

  (** Reads a line, and keeps what fits of it without its end; nothing at the end of the input. *)
  PROCEDURE ReadLine* (VAR line: ARRAY OF CHAR);
  BEGIN
    line[0] := 0X;
    IF PuckInput.Take(PuckInput.Line(), line) THEN END
  END ReadLine;

END Console.
