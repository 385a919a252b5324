MODULE PuckLog;
  (** BlackBox's log on standard output. A digit space is written as a plain blank. *)
  IMPORT PuckForms, PuckMessages, PuckNumerals, PuckOutput;

  CONST digitspace = 8FX;

  (** Writes ch. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN
    IF ch = digitspace THEN ch := " " END;
    PuckOutput.Char(ORD(ch))
  END Char;

  (** Writes str up to its 0X. *)
  PROCEDURE String* (IN str: ARRAY OF CHAR);
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (i < LEN(str)) & (str[i] # 0X) & (str[i] # digitspace) DO INC(i) END;
    PuckOutput.String(str, i);
    WHILE (i < LEN(str)) & (str[i] # 0X) DO Char(str[i]); INC(i) END
  END String;

  PROCEDURE Field (IN n: PuckNumerals.Numeral; width: INTEGER; fill: CHAR);
    VAR i: INTEGER;
  BEGIN
    IF (fill = " ") OR (fill = digitspace) THEN PuckOutput.Field(n.text, n.len, width)
    ELSE
      FOR i := 0 TO MAX(width, n.len) - 1 DO Char(PuckForms.At(n, i, width, fill)) END
    END
  END Field;

  (** Writes x as Strings.IntToStringForm would give it. *)
  PROCEDURE IntForm* (x: LONGINT; base, minWidth: INTEGER; fillCh: CHAR; showBase: BOOLEAN);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckForms.Int(n, x, base, showBase, fillCh); Field(n, minWidth, fillCh)
  END IntForm;

  (** Writes x as Strings.RealToStringForm would give it. *)
  PROCEDURE RealForm* (x: REAL; precision, minW, expW: INTEGER; fillCh: CHAR);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.General(n, x, precision, minW, expW); Field(n, minW, fillCh)
  END RealForm;

  (** Writes a blank and n. *)
  PROCEDURE Int* (n: LONGINT);
  BEGIN Char(" "); PuckOutput.Int(n, 0)
  END Int;

  (** Writes a blank, and x with up to 16 digits, as in 2.5 or 1.0E+20. *)
  PROCEDURE Real* (x: REAL);
  BEGIN Char(" "); RealForm(x, 16, 0, 0, " ")
  END Real;

  (** Writes $TRUE or $FALSE. *)
  PROCEDURE Bool* (x: BOOLEAN);
  BEGIN
    IF x THEN String("$TRUE") ELSE String("$FALSE") END
  END Bool;

  (** Writes x as in {1, 2, 4..6}. *)
  PROCEDURE Set* (x: SET);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckForms.Set(n, x); Field(n, 0, " ")
  END Set;

  (** Writes a tabulator. *)
  PROCEDURE Tab*;
  BEGIN Char(9X)
  END Tab;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN Char(0AX)
  END Ln;

  (** Writes s without a leading "#Subsystem:", with the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE ParamMsg* (IN s, p0, p1, p2: ARRAY OF CHAR);
  BEGIN String(PuckMessages.Expanded(s, p0, p1, p2))
  END ParamMsg;

END PuckLog.
