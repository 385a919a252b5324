MODULE Edges;
  IMPORT Dialog, Out, Strings;
  VAR s: ARRAY 16 OF CHAR; four: ARRAY 4 OF CHAR;
BEGIN
  Strings.RealToStringForm(-INF, 5, 6, 0, "0", s); Out.String("[" + s + "]");
  Strings.RealToStringForm(-1.5, 5, 6, 0, "0", s); Out.String("[" + s + "]");
  Strings.IntToStringForm(255, 16, 4, "0", Strings.hideBase, s); Out.String("[" + s + "]");
  Dialog.MapString("😀😀", four); Out.String("[" + four + "]"); Out.Ln
END Edges.
