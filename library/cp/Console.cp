MODULE Console;
  (** Standard input and output, with the procedures of both BlackBox and GPCP. *)
  IMPORT PuckInput, PuckNumerals, PuckOutput;

  (** Writes c. *)
  PROCEDURE WriteChar* (c: CHAR);
  BEGIN PuckOutput.Char(ORD(c))
  END WriteChar;

  (** The same as WriteChar. *)
  PROCEDURE Write* (ch: CHAR);
  BEGIN WriteChar(ch)
  END Write;

  (** Writes text up to its 0X. *)
  PROCEDURE WriteStr* (IN text: ARRAY OF CHAR);
  BEGIN PuckOutput.String(text, LEN(text))
  END WriteStr;

  (** The same as WriteStr. *)
  PROCEDURE WriteString* (IN str: ARRAY OF CHAR);
  BEGIN WriteStr(str)
  END WriteString;

  (** Ends the line. *)
  PROCEDURE WriteLn*;
  BEGIN WriteChar(0AX)
  END WriteLn;

  (** Writes val, with blanks on the left to fill the width; with one blank if the width is 0. *)
  PROCEDURE WriteInt* (val: LONGINT; width: INTEGER);
  BEGIN
    IF width = 0 THEN WriteChar(" ") END;
    PuckOutput.Int(val, width)
  END WriteInt;

  (** The same as WriteInt in hexadecimal; a negative val is in two's complement. *)
  PROCEDURE WriteHex* (val, width: INTEGER);
    VAR n: PuckNumerals.Numeral;
  BEGIN
    IF width = 0 THEN WriteChar(" ") END;
    PuckNumerals.PaddedHex(n, val, 0, 32); PuckOutput.Field(n.text, n.len, width)
  END WriteHex;

  (** Reads a line with its 0AX; the empty string at the end of the input. What does not fit is
      left for the next call. *)
  PROCEDURE ReadLn* (OUT text: ARRAY OF CHAR);
    VAR len: INTEGER; ch: CHAR;
  BEGIN
    len := 0; ch := 0X;
    WHILE (ch # 0AX) & (len < LEN(text) - 1) & PuckInput.Char(ch) DO text[len] := ch; INC(len) END;
    text[len] := 0X
  END ReadLn;

END Console.
