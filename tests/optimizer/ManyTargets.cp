MODULE ManyTargets;
  (* Each call finds its method, whether it goes through a switch, comparisons or the table. *)
  IMPORT Out;
  TYPE
    Shape = POINTER TO ABSTRACT RECORD END;
    S1 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    S2 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    S3 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    S4 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    S5 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    S6 = POINTER TO EXTENSIBLE RECORD (Shape) END;
    Heir = POINTER TO RECORD (S3) END;
    Rebel = POINTER TO RECORD (S3) END;
  VAR shapes: ARRAY 8 OF Shape; s1: S1; s2: S2; s3: S3; s4: S4; s5: S5; s6: S6; heir: Heir; rebel: Rebel; i: INTEGER;

  PROCEDURE (s: Shape) Large (VAR text: ARRAY OF CHAR), NEW, EXTENSIBLE;
  BEGIN text := text + "a" + text + "b" + text; text := text + text + text; text := text + text + "c"
  END Large;

  PROCEDURE (s: S1) Large (VAR text: ARRAY OF CHAR), EXTENSIBLE;
  BEGIN text := text + "xx" + text + "b" + text; text := text + text + text; text := text + text + "c"
  END Large;

  PROCEDURE (s: S2) Large (VAR text: ARRAY OF CHAR), EXTENSIBLE;
  BEGIN text := text + "xxx" + text + "b" + text; text := text + text + text; text := text + text + "c"
  END Large;

  PROCEDURE (s: S4) Large (VAR text: ARRAY OF CHAR), EXTENSIBLE;
  BEGIN text := text + "xxxx" + text + "b" + text; text := text + text + text; text := text + text + "c"
  END Large;

  PROCEDURE (s: Rebel) Large (VAR text: ARRAY OF CHAR);
  BEGIN text := text + "xxxxx" + text + "b" + text; text := text + text + text; text := text + text + "c"
  END Large;

  PROCEDURE (s: Shape) Small (): INTEGER, NEW, ABSTRACT;
  PROCEDURE (s: S1) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 1 END Small;
  PROCEDURE (s: S2) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 2 END Small;
  PROCEDURE (s: S3) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 3 END Small;
  PROCEDURE (s: S4) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 4 END Small;
  PROCEDURE (s: S5) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 5 END Small;
  PROCEDURE (s: S6) Small (): INTEGER, EXTENSIBLE; BEGIN RETURN 6 END Small;
  PROCEDURE (s: Rebel) Small (): INTEGER; BEGIN RETURN 10 * s.Small^() END Small;

  PROCEDURE Show (s: Shape);
    VAR text: ARRAY 64 OF CHAR;
  BEGIN
    text := ""; s.Large(text); Out.Int(s.Small(), 0); Out.Int(LEN(text$), 3);
    IF s IS S3 THEN Out.Int(s(S3).Small(), 3) END;
    Out.Ln
  END Show;

BEGIN
  NEW(s1); NEW(s2); NEW(s3); NEW(s4); NEW(s5); NEW(s6); NEW(heir); NEW(rebel);
  shapes[0] := s1; shapes[1] := s2; shapes[2] := s3; shapes[3] := s4;
  shapes[4] := s5; shapes[5] := s6; shapes[6] := heir; shapes[7] := rebel;
  FOR i := 0 TO LEN(shapes) - 1 DO Show(shapes[i]) END
END ManyTargets.
