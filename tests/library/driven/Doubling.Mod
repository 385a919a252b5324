MODULE Doubling;
  (* For LibraryTest: Doubling FILE doubles the integers in it, which have a blank between them. *)
  IMPORT Args, Texts;
  VAR name: ARRAY 32 OF CHAR; T: Texts.Text; S: Texts.Scanner; W: Texts.Writer; pos, next: LONGINT;
BEGIN
  Args.Get(1, name); NEW(T); Texts.Open(T, name); Texts.OpenWriter(W); pos := 0;
  WHILE pos < T.len DO
    Texts.OpenScanner(S, T, pos); Texts.Scan(S); ASSERT(S.class = Texts.Int);
    Texts.Delete(T, pos, Texts.Pos(S) - 1);
    Texts.WriteInt(W, 2 * S.i, 0); next := pos + W.buf.len + 1; Texts.Insert(T, pos, W.buf); pos := next
  END;
  Texts.Close(T, name)
END Doubling.
