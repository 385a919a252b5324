MODULE Logging;
  IMPORT Console, Dialog, L := StdLog, Log, Strings;
  VAR s: Dialog.String; short: ARRAY 4 OF CHAR;

  PROCEDURE Int (x: LONGINT; base, width: INTEGER; fill: CHAR; showBase: BOOLEAN);
  BEGIN L.IntForm(x, base, width, fill, showBase); L.Char("|")
  END Int;

  PROCEDURE Real (x: REAL; precision, width, expW: INTEGER; fill: CHAR);
  BEGIN L.RealForm(x, precision, width, expW, fill); L.Char("|")
  END Real;

BEGIN
  L.Open; L.Clear;
  L.String("x"); L.Int(-5); L.Real(2.5); L.Bool(TRUE); L.Bool(FALSE); L.Set({}); L.Set({1, 2, 4..6, 31}); L.Ln;
  Log.Bool(TRUE); Log.Set({0..31}); Log.Int(1); Log.Tab; Log.Real(1.0E20); Log.Para; Log.FlushBuf;
  Int(255, 16, 0, " ", L.showBase); Int(255, L.hexadecimal, 4, "0", TRUE); Int(13, L.charCode, 3, "0", TRUE);
  Int(-5, L.decimal, 6, "0", L.hideBase); Int(-5, 10, 4, "*", FALSE); Int(5, 2, 5, Strings.digitspace, FALSE); L.Ln;
  Int(-3, L.hexadecimal, 4, " ", FALSE); Int(-200, L.hexadecimal, 0, " ", FALSE); Int(-3, 16, 4, " ", FALSE);
  Int(MIN(LONGINT), L.hexadecimal, 0, " ", FALSE); Int(MIN(LONGINT), 16, 0, " ", FALSE);
  Int(1994, Strings.roman, 0, " ", FALSE); Int(3888, Strings.roman, 0, " ", FALSE); L.Ln;
  Real(3.14159, 16, 8, -2, " "); Real(-3.14159, 16, 8, -2, "0"); Real(1234.5, 2, 0, -1, " "); Real(9.996, 16, 0, -2, " ");
  Real(0.004, 16, 0, -2, " "); Real(0.006, 16, 0, -2, " "); Real(1234.56, 3, 0, 3, " "); Real(0.99999, 3, 0, 0, " "); L.Ln;
  Real(-0.004, 16, 0, -2, " "); Real(-2.0E13, 16, 11, 0, " "); Real(2000, 4, 11, 2, " "); L.Ln;
  Strings.IntToStringForm(7, 10, 3, Strings.digitspace, FALSE, s); L.String(s); L.Ln;
  L.Msg("#System:Done"); L.ParamMsg(" ^1, ^0^2 ^3", "a", "#Std:b", "!"); L.Ln;
  Dialog.ShowMsg("#1 is no key"); Dialog.ShowParamMsg("^0 files", "3", "", ""); Dialog.ShowStatus("not on standard output");
  s := "<^0>"; Dialog.MapParamString(s, "x", "", "", s); L.String(s); Dialog.MapString("#A:longer", short); L.String(short); L.Ln;
  Console.WriteStr("a"); Console.WriteChar("b"); Console.WriteString("c"); Console.Write("d");
  Console.WriteInt(1, 0); Console.WriteInt(2, 1); Console.WriteInt(-3, 4); Console.WriteHex(255, 0); Console.WriteHex(-1, 10);
  Console.WriteLn
END Logging.
