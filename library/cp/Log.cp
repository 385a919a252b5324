MODULE Log;
  (** The log, which is standard output unless a hook takes it. *)
  IMPORT PuckLog, PuckOutput, PuckRuntime, PuckWindows;

  TYPE
    (** Another log. It has a method for each procedure of this module that writes. *)
    Hook* = POINTER TO ABSTRACT RECORD END;

  VAR
    (** Asks a hook to flush after each call, and to show it at once. Standard output ignores both. *)
    synch*, force*: BOOLEAN;
    hook: Hook;

  (** Does the work of Log.Char. *)
  PROCEDURE (log: Hook) Char* (ch: CHAR), NEW, ABSTRACT;
  (** Does the work of Log.String. *)
  PROCEDURE (log: Hook) String* (IN str: ARRAY OF CHAR), NEW, ABSTRACT;
  (** Does the work of Log.IntForm. *)
  PROCEDURE (log: Hook) IntForm* (x: LONGINT; base, minWidth: INTEGER; fillCh: CHAR; showBase: BOOLEAN), NEW, ABSTRACT;
  (** Does the work of Log.RealForm. *)
  PROCEDURE (log: Hook) RealForm* (x: REAL; precision, minW, expW: INTEGER; fillCh: CHAR), NEW, ABSTRACT;
  (** Does the work of Log.Int. *)
  PROCEDURE (log: Hook) Int* (n: LONGINT), NEW, ABSTRACT;
  (** Does the work of Log.Real. *)
  PROCEDURE (log: Hook) Real* (x: REAL), NEW, ABSTRACT;
  (** Does the work of Log.Bool. *)
  PROCEDURE (log: Hook) Bool* (x: BOOLEAN), NEW, ABSTRACT;
  (** Does the work of Log.Set. *)
  PROCEDURE (log: Hook) Set* (x: SET), NEW, ABSTRACT;
  (** Does the work of Log.Tab. *)
  PROCEDURE (log: Hook) Tab*, NEW, ABSTRACT;
  (** Does the work of Log.Ln. *)
  PROCEDURE (log: Hook) Ln*, NEW, ABSTRACT;
  (** Does the work of Log.Para. *)
  PROCEDURE (log: Hook) Para*, NEW, ABSTRACT;
  (** Does the work of Log.ParamMsg. *)
  PROCEDURE (log: Hook) ParamMsg* (IN s, p0, p1, p2: ARRAY OF CHAR), NEW, ABSTRACT;
  (** Does the work of Log.View. *)
  PROCEDURE (log: Hook) View* (v: ANYPTR), NEW, ABSTRACT;
  (** Does the work of Log.ViewForm. *)
  PROCEDURE (log: Hook) ViewForm* (v: ANYPTR; w, h: INTEGER), NEW, ABSTRACT;
  (** Does the work of Log.Beep. *)
  PROCEDURE (log: Hook) Beep*, NEW, ABSTRACT;
  (** Does the work of Log.FlushBuf. *)
  PROCEDURE (log: Hook) FlushBuf*, NEW, ABSTRACT;
  (** Does the work of Log.ClearBuf. *)
  PROCEDURE (log: Hook) ClearBuf*, NEW, ABSTRACT;
  (** Does the work of Log.Guard. *)
  PROCEDURE (log: Hook) Guard* (o: ANYPTR): BOOLEAN, NEW, ABSTRACT;

  (** Sends the log to h; with NIL, to standard output again. *)
  PROCEDURE SetHook* (h: Hook);
  BEGIN hook := h
  END SetHook;

  (** Tells whether there is a log to write about o: always, unless a hook says otherwise. *)
  PROCEDURE Guard* (o: ANYPTR): BOOLEAN;
  BEGIN RETURN (hook = NIL) OR hook.Guard(o)
  END Guard;

  (** Writes ch. A digit space is a plain blank. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN
    IF hook # NIL THEN hook.Char(ch) ELSE PuckLog.Char(ch) END
  END Char;

  (** Writes str up to its 0X. *)
  PROCEDURE String* (IN str: ARRAY OF CHAR);
  BEGIN
    IF hook # NIL THEN hook.String(str) ELSE PuckLog.String(str) END
  END String;

  (** Writes x as Strings.IntToStringForm would give it. *)
  PROCEDURE IntForm* (x: LONGINT; base, minWidth: INTEGER; fillCh: CHAR; showBase: BOOLEAN);
  BEGIN
    IF hook # NIL THEN hook.IntForm(x, base, minWidth, fillCh, showBase)
    ELSE PuckLog.IntForm(x, base, minWidth, fillCh, showBase)
    END
  END IntForm;

  (** Writes x as Strings.RealToStringForm would give it. *)
  PROCEDURE RealForm* (x: REAL; precision, minW, expW: INTEGER; fillCh: CHAR);
  BEGIN
    IF hook # NIL THEN hook.RealForm(x, precision, minW, expW, fillCh)
    ELSE PuckLog.RealForm(x, precision, minW, expW, fillCh)
    END
  END RealForm;

  (** Writes a blank and n. *)
  PROCEDURE Int* (n: LONGINT);
  BEGIN
    IF hook # NIL THEN hook.Int(n) ELSE PuckLog.Int(n) END
  END Int;

  (** Writes a blank, and x with up to 16 digits, as in 2.5 or 1.0E+20. *)
  PROCEDURE Real* (x: REAL);
  BEGIN
    IF hook # NIL THEN hook.Real(x) ELSE PuckLog.Real(x) END
  END Real;

  (** Writes $TRUE or $FALSE. *)
  PROCEDURE Bool* (x: BOOLEAN);
  BEGIN
    IF hook # NIL THEN hook.Bool(x) ELSE PuckLog.Bool(x) END
  END Bool;

  (** Writes x as in {1, 2, 4..6}. *)
  PROCEDURE Set* (x: SET);
  BEGIN
    IF hook # NIL THEN hook.Set(x) ELSE PuckLog.Set(x) END
  END Set;

  (** Writes a tabulator. *)
  PROCEDURE Tab*;
  BEGIN
    IF hook # NIL THEN hook.Tab ELSE PuckLog.Tab END
  END Tab;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN
    IF hook # NIL THEN hook.Ln ELSE PuckLog.Ln END
  END Ln;

  (** Ends the paragraph, which on standard output is the line. *)
  PROCEDURE Para*;
  BEGIN
    IF hook # NIL THEN hook.Para ELSE PuckLog.Ln END
  END Para;

  (** Writes s without a leading "#Subsystem:", with the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE ParamMsg* (IN s, p0, p1, p2: ARRAY OF CHAR);
  BEGIN
    IF hook # NIL THEN hook.ParamMsg(s, p0, p1, p2) ELSE PuckLog.ParamMsg(s, p0, p1, p2) END
  END ParamMsg;

  (** Writes a view. Only a hook can, so without one it traps. *)
  PROCEDURE View* (v: ANYPTR);
  BEGIN
    IF hook # NIL THEN hook.View(v) ELSE PuckWindows.Missing("Log.View") END
  END View;

  (** The same with a width and a height. *)
  PROCEDURE ViewForm* (v: ANYPTR; w, h: INTEGER);
  BEGIN
    IF hook # NIL THEN hook.ViewForm(v, w, h) ELSE PuckWindows.Missing("Log.ViewForm") END
  END ViewForm;

  (** Rings the terminal's bell, through standard error. *)
  PROCEDURE Beep*;
  BEGIN
    IF hook # NIL THEN hook.Beep ELSE PuckRuntime.Report(7X) END
  END Beep;

  (** Hands buffered output to the system now. *)
  PROCEDURE FlushBuf*;
  BEGIN
    IF hook # NIL THEN hook.FlushBuf ELSE PuckOutput.Flush END
  END FlushBuf;

  (** Drops what a hook has buffered. What has gone to standard output stays. *)
  PROCEDURE ClearBuf*;
  BEGIN
    IF hook # NIL THEN hook.ClearBuf END
  END ClearBuf;

  (** The same as ParamMsg with empty parameters. *)
  PROCEDURE Msg* (IN s: ARRAY OF CHAR);
  BEGIN ParamMsg(s, "", "", "")
  END Msg;

END Log.
