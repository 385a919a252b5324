MODULE AsBlackBox;
  (* Corners in which the library does as BlackBox does. *)
  IMPORT Console, Files, In, Out, Strings;
  VAR s: ARRAY 32 OF CHAR; full: Files.Name; n, res: INTEGER; x: REAL; ch: CHAR;

  PROCEDURE Line (IN s: ARRAY OF CHAR);
  BEGIN Out.String("[" + s + "]"); Out.Ln
  END Line;

  PROCEDURE IntOrReal;
  BEGIN
    In.Int(n);
    IF In.Done THEN Out.String("int"); Out.Int(n, 5) ELSE In.Open; In.Real(x); Out.String("real"); Out.Real(x, 7) END;
    Out.Ln
  END IntOrReal;

BEGIN
  Strings.IntToStringForm(42, Strings.decimal, 5, Strings.digitspace, FALSE, s); Line(s);
  Out.Char(Strings.digitspace); Console.WriteStr(s); Out.Ln;
  Files.dir.GetFileName("notes", "txt", full); Line(full);
  Files.dir.GetFileName("notes.txt", "txt", full); Line(full);
  Strings.StringToInt(0A0X + "12", n, res); Out.Int(n, 0); Out.Int(res, 2);
  Strings.StringToReal(0A0X + "1.5", x, res); Out.Real(x, 4); Out.Int(res, 2); Out.Ln;
  s := "pear"; Strings.Replace(s, 5, 2, "XY"); Line(s); Strings.Replace(s, 4, 2, "s"); Line(s);
  IntOrReal; IntOrReal; IntOrReal; IntOrReal;
  IntOrReal; In.Char(ch); IntOrReal; In.Char(ch); IntOrReal; In.Char(ch); Out.Int(ORD(ch), 0); Out.Ln;
  In.Line(s);
  WHILE In.Done DO Line(s); In.Line(s) END
END AsBlackBox.
