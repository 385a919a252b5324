MODULE Scanning;
  IMPORT Files, Oberon, Texts;
  VAR W: Texts.Writer; T: Texts.Text; B: Texts.Buffer; R: Texts.Reader; f: Files.File; r: Files.Rider; ch: CHAR; t, d: LONGINT;

  PROCEDURE Line;
  BEGIN Texts.WriteLn(W); Texts.Append(Oberon.Log, W.buf)
  END Line;

  PROCEDURE Symbols (T: Texts.Text; pos: LONGINT);
    VAR S: Texts.Scanner;
  BEGIN
    Texts.OpenScanner(S, T, pos); Texts.Scan(S);
    WHILE (S.class # Texts.Char) OR (S.c # 0X) DO
      CASE S.class OF
        Texts.Inval: Texts.Write(W, "?")
      | Texts.Name, Texts.String: Texts.WriteString(W, S.s); Texts.WriteInt(W, S.len, 2)
      | Texts.Int: Texts.WriteInt(W, S.i, 0)
      | Texts.Real: Texts.WriteReal(W, S.x, 0)
      | Texts.LongReal: Texts.WriteLongReal(W, S.y, 12)
      | Texts.Char: Texts.Write(W, S.c)
      END;
      Texts.Write(W, "|"); Texts.Scan(S)
    END;
    ASSERT(S.eot); Texts.WriteInt(W, S.line, 0); Line
  END Symbols;

  PROCEDURE Notify (T: Texts.Text; op: INTEGER; beg, end: LONGINT);
    VAR N: Texts.Writer;
  BEGIN
    Texts.OpenWriter(N); Texts.WriteInt(N, op, 0); Texts.WriteInt(N, beg, 2); Texts.WriteInt(N, end, 2); Texts.Write(N, " ");
    Texts.Save(T, 0, T.len, N.buf); Texts.WriteLn(N); Texts.Append(Oberon.Log, N.buf)
  END Notify;

BEGIN
  Texts.OpenWriter(W); Symbols(Oberon.Par.text, Oberon.Par.pos);
  NEW(T); Texts.Open(T, "absent"); ASSERT(T.len = 0);
  Texts.WriteString(W, "M.x_1 -12 0FFH 1.5 -2.D3"); Texts.WriteLn(W);
  Texts.WriteString(W, 'a-b 99999999999999999999 "open'); Texts.WriteLn(W); Texts.Write(W, "7");
  Texts.Append(T, W.buf); ASSERT(W.buf.len = 0); Texts.Close(T, "text");
  f := Files.Old("text"); Files.Set(r, f, 24); Files.Read(r, ch); ASSERT(ch = 0AX);
  Texts.Open(T, "text"); Symbols(T, 0);
  Texts.OpenReader(R, T, T.len - 2); Texts.Read(R, ch); ASSERT(ch = 0DX); Texts.Read(R, ch); ASSERT((ch = "7") & ~R.eot);
  Texts.Read(R, ch); Texts.Read(R, ch); ASSERT(R.eot & (ch = 0X) & (Texts.Pos(R) = T.len + 1));

  Texts.Open(T, ""); T.notify := Notify;
  Texts.WriteString(W, "adef"); Texts.Append(T, W.buf); Texts.WriteString(W, "bc"); Texts.Insert(T, 1, W.buf);
  Texts.Delete(T, 4, 99); Texts.Recall(B); Texts.Copy(B, W.buf); Texts.Insert(T, -1, B); Texts.Insert(T, 3, W.buf);
  Texts.OpenReader(R, T, 7); Texts.Read(R, ch); ASSERT(ch = "d");

  Texts.WriteHex(W, -1); Texts.WriteReal(W, -1234.5678, 12); Texts.WriteRealFix(W, 3.14159, 7, 3);
  Texts.WriteDate(W, 23 * 4096 + 5 * 64 + 9, 1999 * 512 + 12 * 32 + 31); Line;
  Oberon.GetClock(t, d); ASSERT((d DIV 512 > 2020) & (Oberon.Time() >= 0) & (Oberon.Log.len = 0))
END Scanning.
