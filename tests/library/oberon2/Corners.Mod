MODULE Corners;
  (* CR, LF and CR LF each end one line; Math does not trap; a real keeps to its width. *)
  IMPORT Files, Math, Oberon, Out, Texts;
  VAR f: Files.File; r: Files.Rider; s: ARRAY 16 OF CHAR; w: Texts.Writer;
BEGIN
  f := Files.New(""); Files.Set(r, f, 0);
  Files.Write(r, "1"); Files.Write(r, 0DX); Files.Write(r, "2"); Files.Write(r, 0DX); Files.Write(r, 0AX);
  Files.Write(r, 0DX); Files.Write(r, "3"); Files.Write(r, 0DX);
  Files.Set(r, f, 0); Files.ReadLine(r, s);
  WHILE ~r.eof DO Out.String(s); Out.Char("|"); Files.ReadLine(r, s) END;
  Out.Real(Math.log(1, 1), 4); Out.Real(Math.log(2, 1), 4); Out.Ln;
  Texts.OpenWriter(w); Texts.WriteLongReal(w, -2.0D100, 13); Texts.WriteLn(w); Texts.Append(Oberon.Log, w.buf)
END Corners.
