MODULE RTS;
  (** The part of GPCP's run-time module that needs neither the JVM nor .NET. *)
  IMPORT SYSTEM, Dates, PuckClock, PuckNumerals, PuckRuntime, PuckScanning, PuckStrings, Strings;

  CONST
    (** The infinities of REAL. *)
    dblPosInfinity* = INF; dblNegInfinity* = -INF;
    (** The infinities of SHORTREAL. *)
    fltPosInfinity* = INF; fltNegInfinity* = -INF;

  TYPE
    (** A string on the heap. *)
    CharOpen* = POINTER TO ARRAY OF CHAR;

  VAR
    (** The end of a line. *)
    eol-: CharOpen;

  (** Writes s to standard error, and traps. *)
  PROCEDURE Throw* (IN s: ARRAY OF CHAR);
  BEGIN PuckRuntime.Report(PuckStrings.Encoded(s)); PuckRuntime.Report(0AX); HALT(70)
  END Throw;

  (** Milliseconds since 1970 began. *)
  PROCEDURE GetMillis* (): LONGINT;
  BEGIN RETURN PuckClock.Now()
  END GetMillis;

  (** Gives the local date and time, as in Thu, Jan 2, 1992 23:59:59. *)
  PROCEDURE GetDateString* (OUT str: ARRAY OF CHAR);
    VAR d: Dates.Date; t: Dates.Time; date, time: ARRAY 32 OF CHAR;
  BEGIN
    Dates.GetDateTime(d, t); Dates.DateToString(d, Dates.abbreviated, date); Dates.TimeToString(t, time);
    str := date + " " + time
  END GetDateString;

  (** Gives i in decimal. *)
  PROCEDURE IntToStr* (i: INTEGER; OUT s: ARRAY OF CHAR);
  BEGIN Strings.IntToString(i, s)
  END IntToStr;

  (** Gives i in decimal. *)
  PROCEDURE LongToStr* (i: LONGINT; OUT s: ARRAY OF CHAR);
  BEGIN Strings.IntToString(i, s)
  END LongToStr;

  PROCEDURE Shortest (x: REAL; bits: INTEGER; OUT s: ARRAY OF CHAR);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Shortest(n, x, bits); s := n.text$
  END Shortest;

  (** Gives r as in 2.5 or 1.0E+20, with as few digits as identify it. *)
  PROCEDURE RealToStr* (r: REAL; OUT s: ARRAY OF CHAR);
  BEGIN Shortest(r, 64, s)
  END RealToStr;

  (** The same as RealToStr. *)
  PROCEDURE SRealToStr* (r: SHORTREAL; OUT s: ARRAY OF CHAR);
  BEGIN Shortest(r, 32, s)
  END SRealToStr;

  (** Reads TRUE or FALSE, in any letter case. *)
  PROCEDURE StrToBool* (IN s: ARRAY OF CHAR; OUT b, ok: BOOLEAN);
    VAR word: ARRAY 7 OF CHAR;
  BEGIN Strings.ToUpper(s, word); b := word = "TRUE"; ok := b OR (word = "FALSE")
  END StrToBool;

  (** Reads an integer. As for all that follow, ok is FALSE if s is none or it does not fit. *)
  PROCEDURE StrToLong* (IN s: ARRAY OF CHAR; OUT i: LONGINT; OUT ok: BOOLEAN);
    VAR res: INTEGER;
  BEGIN Strings.StringToLInt(s, i, res); ok := res = 0
  END StrToLong;

  PROCEDURE Bounded (IN s: ARRAY OF CHAR; max: INTEGER; OUT ok: BOOLEAN): INTEGER;
    VAR i, res: INTEGER;
  BEGIN
    Strings.StringToInt(s, i, res); ok := (res = 0) & (i <= max) & (i >= -max - 1);
    IF ok THEN RETURN i ELSE RETURN 0 END
  END Bounded;

  (** Reads an INTEGER. *)
  PROCEDURE StrToInt* (IN s: ARRAY OF CHAR; OUT i: INTEGER; OUT ok: BOOLEAN);
  BEGIN i := Bounded(s, MAX(INTEGER), ok)
  END StrToInt;

  (** Reads a SHORTINT. *)
  PROCEDURE StrToShort* (IN s: ARRAY OF CHAR; OUT i: SHORTINT; OUT ok: BOOLEAN);
  BEGIN i := SHORT(Bounded(s, MAX(SHORTINT), ok))
  END StrToShort;

  (** Reads a BYTE. *)
  PROCEDURE StrToByte* (IN s: ARRAY OF CHAR; OUT b: BYTE; OUT ok: BOOLEAN);
  BEGIN b := SHORT(SHORT(Bounded(s, MAX(BYTE), ok)))
  END StrToByte;

  PROCEDURE Parsed (IN s: ARRAY OF SHORTCHAR; bits: INTEGER; OUT ok: BOOLEAN): REAL;
    VAR x: REAL; pos: INTEGER;
  BEGIN
    pos := 0;
    WHILE s[pos] = " " DO INC(pos) END;
    ok := PuckScanning.Real(s, pos, ".", bits, x) = PuckScanning.ok;
    WHILE s[pos] = " " DO INC(pos) END;
    ok := ok & (s[pos] = 0X);
    IF ok THEN RETURN x ELSE RETURN 0 END
  END Parsed;

  (** Reads a REAL. *)
  PROCEDURE StrToReal* (IN s: ARRAY OF CHAR; OUT r: REAL; OUT ok: BOOLEAN);
  BEGIN r := Parsed(PuckStrings.Encoded(s), 64, ok)
  END StrToReal;

  (** Reads a SHORTREAL. *)
  PROCEDURE StrToSReal* (IN s: ARRAY OF CHAR; OUT r: SHORTREAL; OUT ok: BOOLEAN);
  BEGIN r := SHORT(Parsed(PuckStrings.Encoded(s), 32, ok))
  END StrToSReal;

  (** The bits of r. *)
  PROCEDURE realToLongBits* (r: REAL): LONGINT;
  BEGIN RETURN SYSTEM.VAL(LONGINT, r)
  END realToLongBits;

  (** The REAL with the bits of l. *)
  PROCEDURE longBitsToReal* (l: LONGINT): REAL;
  BEGIN RETURN SYSTEM.VAL(REAL, l)
  END longBitsToReal;

  (** The bits of r. *)
  PROCEDURE shortRealToIntBits* (r: SHORTREAL): INTEGER;
  BEGIN RETURN SYSTEM.VAL(INTEGER, r)
  END shortRealToIntBits;

  (** The SHORTREAL with the bits of i. *)
  PROCEDURE intBitsToShortReal* (i: INTEGER): SHORTREAL;
  BEGIN RETURN SYSTEM.VAL(SHORTREAL, i)
  END intBitsToShortReal;

  (** The upper half of l. *)
  PROCEDURE hiInt* (l: LONGINT): INTEGER;
  BEGIN RETURN SHORT(ASH(l, -32))
  END hiInt;

  (** The lower half of l. *)
  PROCEDURE loInt* (l: LONGINT): INTEGER;
  BEGIN RETURN SYSTEM.VAL(INTEGER, l)
  END loInt;

  (** The upper half of i. *)
  PROCEDURE hiShort* (i: INTEGER): SHORTINT;
  BEGIN RETURN SHORT(ASH(i, -16))
  END hiShort;

  (** The lower half of i. *)
  PROCEDURE loShort* (i: INTEGER): SHORTINT;
  BEGIN RETURN SYSTEM.VAL(SHORTINT, i)
  END loShort;

  (** The upper half of i. *)
  PROCEDURE hiByte* (i: SHORTINT): BYTE;
  BEGIN RETURN SHORT(SHORT(ASH(i, -8)))
  END hiByte;

  (** The lower half of i. *)
  PROCEDURE loByte* (i: SHORTINT): BYTE;
  BEGIN RETURN SYSTEM.VAL(BYTE, i)
  END loByte;

BEGIN NEW(eol, 2); eol[0] := 0AX
END RTS.
