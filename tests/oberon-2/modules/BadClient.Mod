MODULE BadClient;
  IMPORT
    M := Meters,
    Absent, (*ERROR: cannot find*)
    BadClient; (*ERROR: itself*)

  TYPE
    Loud* = POINTER TO RECORD (M.MeterDesc) END;
    Clash = RECORD (M.MeterDesc) reading: CHAR END; (*ERROR: base type*)

  VAR m: M.Meter; i: INTEGER;

  PROCEDURE (l: Loud) Tick; END Tick; (*ERROR: must be exported*)

BEGIN
  i := Meters.made; (*ERROR: imported as M*)
  i := M.secret; (*ERROR: not exported*)
  i := M.prize; (*ERROR: price*)
  i := M; (*ERROR: a module*)
  i := m.wear; (*ERROR: not exported*)
  m.Service; (*ERROR: not exported*)
  M.made := 0; (*ERROR: read-only*)
  INC(M.made); (*ERROR: read-only*)
  NEW(M.last); (*ERROR: read-only*)
  M.spare.name[0] := "x"; (*ERROR: read-only*)
  COPY("x", M.spare.name); (*ERROR: read-only*)
  M.spare.Show; (*ERROR: read-only*)
  m.history[0] := 1; (*ERROR: read-only*)
  m.next := NIL; (*ERROR: read-only*)
  m.next.name := "free"; Absent.Anything;
  Out.Ln (*ERROR: IMPORT*)
END BadClient.
