MODULE Oberon;
  (** What a command sees of the Oberon system: the log is standard output, and the parameters are
      the program's arguments. *)
  IMPORT Input, PuckArguments, PuckClock, PuckRuntime, PuckTexts, Texts;

  TYPE
    (** The parameters of a command start at pos in text. *)
    ParList* = POINTER TO ParRec;
    (** What a ParList points to. *)
    ParRec* = RECORD text*: Texts.Text; pos*: LONGINT END;

  VAR
    (** What is put into this text goes on to standard output, and leaves it empty. *)
    Log*: Texts.Text;
    (** The arguments after the program's name, with a blank between them. *)
    Par*: ParList;

  (** The milliseconds since the program started. *)
  PROCEDURE Time* (): LONGINT;
  BEGIN RETURN Input.Time()
  END Time;

  (** Gives the local time and date, in the form of Files.GetDate. *)
  PROCEDURE GetClock* (VAR t, d: LONGINT);
    VAR m: PuckClock.Moment;
  BEGIN
    PuckClock.Split(PuckClock.Now(), PuckClock.local, m);
    t := m.hour * 4096 + m.minute * 64 + m.second; d := m.year * 512 + m.month * 32 + m.day
  END GetClock;

  (** Says by a time of -1 that nothing is selected, which on a console is always so. *)
  PROCEDURE GetSelection* (VAR text: Texts.Text; VAR beg, end, time: LONGINT);
  BEGIN text := NIL; beg := 0; end := 0; time := -1
  END GetSelection;

  (** Collects garbage now, whatever the count. *)
  PROCEDURE Collect* (count: INTEGER);
  BEGIN PuckRuntime.Collect
  END Collect;

  PROCEDURE Print (T: Texts.Text; op: INTEGER; beg, end: LONGINT);
  BEGIN PuckTexts.Print(T)
  END Print;

  PROCEDURE TakeArguments;
  BEGIN NEW(Par.text); PuckTexts.WriteArguments(Par.text); Par.pos := 0
  END TakeArguments;

BEGIN NEW(Log); Log.notify := Print; NEW(Par); PuckArguments.Watch(TakeArguments)
END Oberon.
