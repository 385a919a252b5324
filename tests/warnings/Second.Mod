MODULE Second;
  IMPORT Out;

  TYPE Shape = POINTER TO Base; Base = RECORD END; Box = POINTER TO RECORD (Base) END;

  PROCEDURE Show*(s: Shape);
    VAR width: LONGINT;
  BEGIN
    Out.Int(width, 0); (*WARNING: width is read before*)
    WITH s: Box DO RETURN END;
    Out.Ln (*WARNING: never be reached*)
  END Show;

END Second.
