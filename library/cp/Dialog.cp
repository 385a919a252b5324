MODULE Dialog;
  (** Messages and commands. There are no string resources, so "#Subsystem:key" stands for its key. *)
  IMPORT Log, PuckInterpreter, PuckMessages, PuckRuntime, PuckStrings;

  TYPE
    (** A string for a message. *)
    String* = ARRAY 256 OF CHAR;

  (** Gives what fits of the message in, with the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE MapParamString* (IN in, p0, p1, p2: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
  BEGIN PuckStrings.Decode(PuckStrings.Encoded(PuckMessages.Expanded(in, p0, p1, p2)), out)
  END MapParamString;

  (** The same as MapParamString with empty parameters. *)
  PROCEDURE MapString* (IN in: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
  BEGIN MapParamString(in, "", "", "", out)
  END MapString;

  (** Writes a message with parameters as a line of standard output. *)
  PROCEDURE ShowParamMsg* (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN Log.ParamMsg(str, p0, p1, p2); Log.Ln
  END ShowParamMsg;

  (** Writes a message as a line of standard output. *)
  PROCEDURE ShowMsg* (IN str: ARRAY OF CHAR);
  BEGIN ShowParamMsg(str, "", "", "")
  END ShowMsg;

  (** Writes a message with parameters as a line of standard error, unless it is empty. *)
  PROCEDURE ShowParamStatus* (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN
    IF str # "" THEN
      PuckRuntime.Report(PuckStrings.Encoded(PuckMessages.Expanded(str, p0, p1, p2))); PuckRuntime.Report(0AX)
    END
  END ShowParamStatus;

  (** Writes a message as a line of standard error, unless it is empty. *)
  PROCEDURE ShowStatus* (IN str: ARRAY OF CHAR);
  BEGIN ShowParamStatus(str, "", "", "")
  END ShowStatus;

  (** Runs commands such as "M.P; M.Q('text', 7)", loading their modules if need be, until one fails.
      Then res is not 0, and errorMsg is shown with the reason, unless it is empty. *)
  PROCEDURE Call* (IN cmd, errorMsg: ARRAY OF CHAR; OUT res: INTEGER);
    VAR reason: PuckInterpreter.String;
  BEGIN
    PuckInterpreter.Run(cmd, res, reason);
    IF (res # 0) & (errorMsg # "") THEN Log.Msg(errorMsg); Log.String(" " + reason^); Log.Ln END
  END Call;

  (** Rings the terminal's bell, through standard error. *)
  PROCEDURE Beep*;
  BEGIN PuckRuntime.Report(7X)
  END Beep;

END Dialog.
