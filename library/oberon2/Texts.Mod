MODULE Texts;
  (** The Oberon system's texts, without fonts and colours. A line ends with 0DX. A position outside
      a text counts as the nearer end of it. *)
  IMPORT SYSTEM, PuckNumerals, PuckTexts;

  CONST
    (** The classes of a scanner's symbol. *)
    Inval* = PuckTexts.invalid; Name* = PuckTexts.name; String* = PuckTexts.string; Int* = PuckTexts.int;
    Real* = PuckTexts.real; LongReal* = PuckTexts.longReal; Char* = PuckTexts.char;
    (** The changes that a notifier is told of. *)
    replace* = 0; insert* = 1; delete* = 2;

  TYPE
    (** A sequence of characters. *)
    Text* = POINTER TO TextDesc;
    (** Is told that the stretch beg..end-1 has changed. *)
    Notifier* = PROCEDURE (T: Text; op: INTEGER; beg, end: LONGINT);
    (** The field len is the number of characters. notify may be NIL. *)
    TextDesc* = RECORD (PuckTexts.TextDesc) notify*: Notifier END;

    (** Characters on their way into a text. *)
    Buffer* = POINTER TO BufDesc;
    (** The field len is the number of characters. *)
    BufDesc* = RECORD (PuckTexts.TextDesc) END;

    (** A position in a text. Reading past the end sets the field eot. *)
    Reader* = RECORD (PuckTexts.Reader) END;

    (** A reader of symbols. The class says which field holds the last one. *)
    Scanner* = RECORD (Reader)
      nextCh*: CHAR; (** the character after the symbol *)
      line*: INTEGER; (** the line ends skipped so far *)
      class*: INTEGER;
      i*: LONGINT; (** Int *)
      x*: REAL; (** Real *)
      y*: LONGREAL; (** LongReal *)
      c*: CHAR; (** Char *)
      len*: INTEGER; (** of s *)
      s*: ARRAY PuckTexts.symbolRoom OF CHAR (** Name and String *)
    END;

    (** Appends to its buffer. *)
    Writer* = RECORD buf*: Buffer END;

  VAR deleted: Buffer;

  (** Makes T the contents of a file, or empty if there is no file of that name. *)
  PROCEDURE Open* (T: Text; name: ARRAY OF CHAR);
  BEGIN PuckTexts.Load(T, name)
  END Open;

  (** Makes T the contents of a file, in one atomic step. *)
  PROCEDURE Close* (T: Text; name: ARRAY OF CHAR);
  BEGIN PuckTexts.Store(T, name)
  END Close;

  (** Makes B empty. *)
  PROCEDURE OpenBuf* (B: Buffer);
  BEGIN PuckTexts.Clear(B)
  END OpenBuf;

  (** Appends a copy of the stretch beg..end-1 to B. *)
  PROCEDURE Save* (T: Text; beg, end: LONGINT; B: Buffer);
  BEGIN PuckTexts.Insert(B, B.len, T, beg, end)
  END Save;

  (** Appends a copy of SB to another buffer DB. *)
  PROCEDURE Copy* (SB, DB: Buffer);
  BEGIN PuckTexts.Insert(DB, DB.len, SB, 0, SB.len)
  END Copy;

  PROCEDURE Changed (T: Text; op: INTEGER; beg, end: LONGINT);
  BEGIN
    IF T.notify # NIL THEN T.notify(T, op, beg, end) END
  END Changed;

  (** Moves the contents of B to pos in T. *)
  PROCEDURE Insert* (T: Text; pos: LONGINT; B: Buffer);
    VAR len: LONGINT;
  BEGIN
    pos := PuckTexts.Within(T, pos); len := B.len;
    PuckTexts.Insert(T, pos, B, 0, len); OpenBuf(B); Changed(T, insert, pos, pos + len)
  END Insert;

  (** Moves the contents of B to the end of T. *)
  PROCEDURE Append* (T: Text; B: Buffer);
  BEGIN Insert(T, T.len, B)
  END Append;

  (** Removes the stretch beg..end-1, and keeps it for Recall. *)
  PROCEDURE Delete* (T: Text; beg, end: LONGINT);
  BEGIN
    NEW(deleted); Save(T, beg, end, deleted); beg := PuckTexts.Within(T, beg);
    PuckTexts.Delete(T, beg, end); Changed(T, delete, beg, beg + deleted.len)
  END Delete;

  (** Gives a buffer with what Delete removed last. *)
  PROCEDURE Recall* (VAR B: Buffer);
  BEGIN
    NEW(B);
    IF deleted # NIL THEN Copy(deleted, B) END
  END Recall;

  (** Puts R at pos in T. *)
  PROCEDURE OpenReader* (VAR R: Reader; T: Text; pos: LONGINT);
  BEGIN PuckTexts.OpenReader(R, T, pos)
  END OpenReader;

  (** Reads a character; 0X at the end. *)
  PROCEDURE Read* (VAR R: Reader; VAR ch: CHAR);
  BEGIN ch := PuckTexts.Read(R)
  END Read;

  (** The position after the last character read; T.len + 1 once eot is set. *)
  PROCEDURE Pos* (VAR R: Reader): LONGINT;
  BEGIN RETURN PuckTexts.Pos(R)
  END Pos;

  (** Puts S at pos in T. *)
  PROCEDURE OpenScanner* (VAR S: Scanner; T: Text; pos: LONGINT);
  BEGIN OpenReader(S, T, pos); S.line := 0; S.nextCh := " "
  END OpenScanner;

  (** Skips blanks and reads a symbol. At the end of the text that is the Char 0X. *)
  PROCEDURE Scan* (VAR S: Scanner);
    VAR sym: PuckTexts.Symbol;
  BEGIN
    PuckTexts.Scan(S, S.nextCh, 8 * SIZE(LONGINT), 8 * SIZE(REAL), sym);
    S.class := SYSTEM.VAL(INTEGER, sym.class); S.line := SYSTEM.VAL(INTEGER, S.line + sym.lines);
    CASE sym.class OF
      Inval:
    | Name, String: COPY(sym.s, S.s); S.len := SYSTEM.VAL(INTEGER, sym.len)
    | Int: S.i := SYSTEM.VAL(LONGINT, sym.i)
    | Real: S.x := SHORT(sym.x)
    | LongReal: S.y := sym.x
    | Char: S.c := sym.c
    END
  END Scan;

  (** Gives W a new, empty buffer. *)
  PROCEDURE OpenWriter* (VAR W: Writer);
  BEGIN NEW(W.buf)
  END OpenWriter;

  (** Writes ch. *)
  PROCEDURE Write* (VAR W: Writer; ch: CHAR);
  BEGIN PuckTexts.Write(W.buf, ch)
  END Write;

  (** Ends the line. *)
  PROCEDURE WriteLn* (VAR W: Writer);
  BEGIN Write(W, 0DX)
  END WriteLn;

  (** Writes s up to its 0X. *)
  PROCEDURE WriteString* (VAR W: Writer; s: ARRAY OF CHAR);
  BEGIN PuckTexts.WriteString(W.buf, s)
  END WriteString;

  (** Writes x, with blanks on the left to fill n characters. *)
  PROCEDURE WriteInt* (VAR W: Writer; x: SYSTEM.INT64; n: LONGINT);
    VAR digits: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Int(digits, x, 10); PuckTexts.WriteField(W.buf, digits, n)
  END WriteInt;

  (** Writes a blank and eight hexadecimal digits of x, or more if it needs them. *)
  PROCEDURE WriteHex* (VAR W: Writer; x: SYSTEM.INT64);
    VAR digits: PuckNumerals.Numeral;
  BEGIN PuckNumerals.PaddedHex(digits, x, 8, 32); PuckTexts.WriteField(W.buf, digits, digits.len + 1)
  END WriteHex;

  (** Writes x as in 1.50E+00, after a blank, with as many digits as fit in n characters. *)
  PROCEDURE WriteReal* (VAR W: Writer; x: REAL; n: LONGINT);
  BEGIN PuckTexts.WriteReal(W.buf, x, 8 * SIZE(REAL), n, "E", 2)
  END WriteReal;

  (** The same as WriteReal, as in 1.50D+000. *)
  PROCEDURE WriteLongReal* (VAR W: Writer; x: LONGREAL; n: LONGINT);
  BEGIN PuckTexts.WriteReal(W.buf, x, 64, n, "D", 3)
  END WriteLongReal;

  (** Writes x with k places after the point, with blanks on the left to fill n characters. *)
  PROCEDURE WriteRealFix* (VAR W: Writer; x: LONGREAL; n, k: LONGINT);
    VAR digits: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Fixed(digits, x, k); PuckTexts.WriteField(W.buf, digits, n)
  END WriteRealFix;

  (** Writes a time and a date from Files.GetDate or Oberon.GetClock, as in " 31.12.99 23:59:59". *)
  PROCEDURE WriteDate* (VAR W: Writer; t, d: LONGINT);
  BEGIN PuckTexts.WriteMoment(W.buf, d DIV 512, d DIV 32 MOD 16, d MOD 32, t DIV 4096, t DIV 64 MOD 64, t MOD 64)
  END WriteDate;

END Texts.
