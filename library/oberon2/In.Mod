MODULE In;
  (** Text from standard input. All but Char and Line skip blanks and line ends first. A number
      that cannot be read leaves its variable as it was. *)
  IMPORT SYSTEM, PuckInput;

  VAR
    (** No read has failed. Once one has, the others read nothing until Open is called. *)
    Done-: BOOLEAN;

  (** Sets Done. Reading goes on where it was. *)
  PROCEDURE Open*;
  BEGIN Done := TRUE
  END Open;

  (** Reads the next byte. A line end reads as 0AX. *)
  PROCEDURE Char* (VAR ch: CHAR);
  BEGIN ch := 0X; Done := Done & PuckInput.Byte(ch)
  END Char;

  (** Reads an integer such as 12, -12 or 0FFH. It fails on one that does not fit. *)
  PROCEDURE Int* (VAR i: INTEGER);
    VAR value: SYSTEM.INT64;
  BEGIN
    Done := Done & PuckInput.Int(value, 8 * SIZE(INTEGER));
    IF Done THEN i := SYSTEM.VAL(INTEGER, value) END
  END Int;

  (** The same as Int, for LONGINT. *)
  PROCEDURE LongInt* (VAR i: LONGINT);
    VAR value: SYSTEM.INT64;
  BEGIN
    Done := Done & PuckInput.Int(value, 8 * SIZE(LONGINT));
    IF Done THEN i := SYSTEM.VAL(LONGINT, value) END
  END LongInt;

  (** Reads a number such as 12, -0.5 or 1.5E-3. *)
  PROCEDURE Real* (VAR x: REAL);
    VAR value: LONGREAL;
  BEGIN
    Done := Done & PuckInput.Real(value, 32);
    IF Done THEN x := SHORT(value) END
  END Real;

  (** The same as Real, for LONGREAL. *)
  PROCEDURE LongReal* (VAR x: LONGREAL);
    VAR value: LONGREAL;
  BEGIN
    Done := Done & PuckInput.Real(value, 64);
    IF Done THEN x := value END
  END LongReal;

  (** Reads up to the next blank, as for a file name. It fails if that does not fit. *)
  PROCEDURE Name* (VAR name: ARRAY OF CHAR);
  BEGIN name[0] := 0X; Done := Done & PuckInput.Take(PuckInput.Word(), name)
  END Name;

  (** Reads a word, or what stands between double quotes. It fails if that does not fit. *)
  PROCEDURE String* (VAR str: ARRAY OF CHAR);
  BEGIN str[0] := 0X; Done := Done & PuckInput.Take(PuckInput.String(), str)
  END String;

  (** Reads the rest of the line, and skips its end. It fails if the line does not fit. *)
  PROCEDURE Line* (VAR line: ARRAY OF CHAR);
  BEGIN line[0] := 0X; Done := Done & PuckInput.Take(PuckInput.Line(), line)
  END Line;

BEGIN Done := TRUE
END In.
