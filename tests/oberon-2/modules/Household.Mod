(* Section 10.2 and chapter 11 *)
MODULE Household;
  IMPORT M := Meters, Out;

  TYPE
    (* Hidden names of the base type are free here, and its own module goes on using its own. *)
    Night = POINTER TO NightDesc; NightDesc = RECORD (M.MeterDesc) wear: CHAR END;
    Idle = RECORD (NightDesc) END;
    Peak = POINTER TO RECORD (Idle) END;

  VAR Meters: M.Meter; night: Night; peak: Peak; idle: Idle;

  PROCEDURE (n: Night) Service;
  BEGIN HALT(1)
  END Service;

  PROCEDURE (n: Night) Rate (): INTEGER;
  BEGIN RETURN n.Rate^() + 1
  END Rate;

  PROCEDURE (p: Peak) Rate (): INTEGER;
  BEGIN RETURN p.Rate^() * M.factor
  END Rate;

  PROCEDURE (VAR n: NightDesc) Show;
  BEGIN n.Show^; IF n IS Idle THEN Out.String(" derived") END
  END Show;

  PROCEDURE Line (VAR meter: M.MeterDesc);
  BEGIN meter.Show; Out.Ln
  END Line;

BEGIN
  NEW(Meters); NEW(night); NEW(peak); M.Enrol(Meters); M.Enrol(night); M.Enrol(peak);
  night.wear := "x"; M.price := 3; M.last.name := "peak";
  Meters := M.last;
  WHILE Meters # NIL DO Meters.Tick; Meters^.Tick; Line(Meters^); Meters := Meters.next END;
  Line(idle);
  Out.Int(M.made * M.price, 0); Out.Char(night.wear); Out.String(peak.name); Out.Ln
END Household.
