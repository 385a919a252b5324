MODULE Signals;
  (* Short-lived arrays of some kilobytes, which die across calls: sums up windows of a long recording. *)
  IMPORT In, Out, Random, Samples, Statistics;

  CONST length = 50000; levels = 4000;

  PROCEDURE Score (window: Samples.Row; limit: INTEGER): INTEGER;
    VAR smooth: Samples.Row;
  BEGIN
    smooth := Samples.Smoothed(window);
    RETURN Statistics.Activity(Samples.Steps(smooth)) + Statistics.Variety(smooth, limit)
  END Score;

  PROCEDURE Run;
    VAR recording: Samples.Row; windows, i, from: INTEGER; total: LONGINT;
  BEGIN
    In.Open; In.Int(windows); NEW(recording, length); total := 0;
    FOR i := 0 TO length - 1 DO recording[i] := Random.Below(levels) END;
    FOR i := 1 TO windows DO
      from := Random.Below(length - 2000);
      INC(total, Score(Samples.Slice(recording, from, 300 + Random.Below(1500)), levels + i MOD 64))
    END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END Signals.
