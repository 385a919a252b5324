MODULE StdLog;
  (** The log, which is standard output. Int, Real, Bool and Set put a blank before the value. *)
  IMPORT PuckForms, PuckLog;

  CONST
    (** Bases for IntForm, besides 2..16. *)
    charCode* = PuckForms.charCode; decimal* = 10; hexadecimal* = PuckForms.hexadecimal;
    (** Values for IntForm's showBase. *)
    hideBase* = FALSE; showBase* = TRUE;

  (** Does nothing: standard output is always open. *)
  PROCEDURE Open*;
  END Open;

  (** Does nothing: what has been written cannot be taken back. *)
  PROCEDURE Clear*;
  END Clear;

  (** Writes ch. *)
  PROCEDURE Char* (ch: CHAR);
  BEGIN PuckLog.Char(ch)
  END Char;

  (** Writes str up to its 0X. *)
  PROCEDURE String* (IN str: ARRAY OF CHAR);
  BEGIN PuckLog.String(str)
  END String;

  (** Writes a blank and i. *)
  PROCEDURE Int* (i: LONGINT);
  BEGIN PuckLog.Int(i)
  END Int;

  (** Writes a blank, and x with up to 16 digits, as in 2.5 or 1.0E+20. *)
  PROCEDURE Real* (x: REAL);
  BEGIN PuckLog.Real(x)
  END Real;

  (** Writes a blank, and $TRUE or $FALSE. *)
  PROCEDURE Bool* (x: BOOLEAN);
  BEGIN PuckLog.Char(" "); PuckLog.Bool(x)
  END Bool;

  (** Writes a blank, and x as in {1, 2, 4..6}. *)
  PROCEDURE Set* (x: SET);
  BEGIN PuckLog.Char(" "); PuckLog.Set(x)
  END Set;

  (** Writes x as Strings.IntToStringForm would give it. *)
  PROCEDURE IntForm* (x: LONGINT; base, minWidth: INTEGER; fillCh: CHAR; showBase: BOOLEAN);
  BEGIN PuckLog.IntForm(x, base, minWidth, fillCh, showBase)
  END IntForm;

  (** Writes x as Strings.RealToStringForm would give it. *)
  PROCEDURE RealForm* (x: REAL; precision, minW, expW: INTEGER; fillCh: CHAR);
  BEGIN PuckLog.RealForm(x, precision, minW, expW, fillCh)
  END RealForm;

  (** Writes a tabulator. *)
  PROCEDURE Tab*;
  BEGIN PuckLog.Tab
  END Tab;

  (** Ends the line. *)
  PROCEDURE Ln*;
  BEGIN PuckLog.Ln
  END Ln;

  (** Ends the paragraph, which here is the line. *)
  PROCEDURE Para*;
  BEGIN PuckLog.Ln
  END Para;

  (** Writes msg without a leading "#Subsystem:", with the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE ParamMsg* (IN msg, p0, p1, p2: ARRAY OF CHAR);
  BEGIN PuckLog.ParamMsg(msg, p0, p1, p2)
  END ParamMsg;

  (** The same as ParamMsg with empty parameters. *)
  PROCEDURE Msg* (IN msg: ARRAY OF CHAR);
  BEGIN PuckLog.ParamMsg(msg, "", "", "")
  END Msg;

END StdLog.
