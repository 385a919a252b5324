MODULE Habits;
  (* Two departures from the report that much code relies on. *)
  IMPORT Out;

  TYPE Figure = POINTER TO RECORD END;

  PROCEDURE (f: Figure) Area (): INTEGER;
  BEGIN Out.String("abstract"); Out.Ln; HALT(20) (*TRAP: HALT(20)*)
  END Area;

  VAR figure: Figure;

BEGIN
  NEW(figure); Out.Int(figure.Area(), 0)
END Habits.
