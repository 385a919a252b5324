MODULE Controllers; (* The actions with which BlackBox watches its windows do not keep a program alive. *)
  IMPORT Services, Out;
  TYPE Ticker = POINTER TO RECORD (Services.Action) END; Job = POINTER TO RECORD (Services.Action) END;
  VAR ticker: Ticker; job: Job;

  PROCEDURE (t: Ticker) Do;
  BEGIN Services.DoLater(t, Services.now)
  END Do;

  PROCEDURE (j: Job) Do;
  BEGIN Out.String("done"); Out.Ln
  END Do;

BEGIN
  NEW(ticker); Services.DoLater(ticker, Services.immediately); NEW(job); Services.DoLater(job, Services.Ticks() + 5)
END Controllers.
