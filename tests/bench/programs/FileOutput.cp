MODULE FileOutput;
  (* Writes a temporary file byte by byte, and reads it back. *)
  IMPORT Out, Files;

  PROCEDURE Run;
    VAR f: Files.File; w: Files.Writer; r: Files.Reader; i: INTEGER; b: BYTE; total: LONGINT;
  BEGIN
    f := Files.dir.Temp(); w := f.NewWriter(NIL);
    FOR i := 1 TO 200000000 DO w.WriteByte(SHORT(SHORT(i MOD 101))) END;
    r := f.NewReader(NIL); total := 0; r.ReadByte(b);
    WHILE ~r.eof DO INC(total, b); r.ReadByte(b) END;
    Out.Int(total, 0); Out.Ln
  END Run;

BEGIN
  Run
END FileOutput.
