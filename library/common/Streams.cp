MODULE Streams;
  (** Buffered readers and writers of text and bytes. Each keeps its first failure in its field
      error, and does nothing more until that is cleared. *)
  IMPORT SYSTEM, Errors, PuckChars, PuckFailures, PuckSystem, Text;

  CONST
    lf = 0AX; cr = 0DX;
    blockSize = ASH(1, 2 * SIZE(SYSTEM.ADDRESS)); (* a 32-bit machine may be a small board *)
    longestCharacter = 4;

  TYPE
    (** Where bytes come from or go to. Extend it to read or write something of your own. *)
    Device* = POINTER TO EXTENSIBLE RECORD END;

    (** Takes text and bytes. *)
    Writer* = POINTER TO LIMITED RECORD
      error-: Errors.Error;
      device: Device; (* NIL if pending is the goal *)
      pending: Text.Builder;
      capacity: INTEGER
    END;

    (** Gives lines and bytes. The name is for messages, line is the number of lines read, and
        ended tells that the device has no more, though the buffer may. *)
    Reader* = POINTER TO LIMITED RECORD
      error-: Errors.Error;
      name-: Text.String;
      line-: INTEGER;
      ended-: BOOLEAN;
      device: Device;
      partner: Writer;
      buffer: Text.String;
      pos, scanned, limit: INTEGER; (* pos..limit-1 is unread, and has no line end before scanned *)
      pastMark, afterCr: BOOLEAN
    END;

    Standard = POINTER TO RECORD (Device) stream: INTEGER; name: Text.String END;
    Utf16 = POINTER TO RECORD (Device) units: Reader; lowFirst: BOOLEAN; half: INTEGER; text: Text.Builder END;

  VAR
    input: Reader;
    output, errorOutput: Writer;

  (** Waits for 1..count bytes, puts them at from, and returns their number; 0 at the end. *)
  PROCEDURE (d: Device) Read* (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER,
    NEW, EXTENSIBLE;
  BEGIN err := Errors.New(Errors.closed, "the stream is not open for reading"); RETURN 0
  END Read;

  (** Writes the first count bytes. *)
  PROCEDURE (d: Device) Write* (VAR bytes: Text.Chars; count: INTEGER; VAR err: Errors.Error), NEW, EXTENSIBLE;
  BEGIN err := Errors.New(Errors.closed, "the stream is not open for writing")
  END Write;

  (** Goes to a position. *)
  PROCEDURE (d: Device) Seek* (position: LONGINT; VAR err: Errors.Error), NEW, EXTENSIBLE;
  BEGIN err := Errors.New(Errors.other, "the stream has no positions")
  END Seek;

  (** Passes on what the device itself holds back. *)
  PROCEDURE (d: Device) Flush* (VAR err: Errors.Error), NEW, EMPTY;

  (** Ends the use of the device. On entry err is the stream's failure, if it has had one. *)
  PROCEDURE (d: Device) Close* (VAR err: Errors.Error), NEW, EMPTY;

  PROCEDURE Closed (): Device;
    VAR d: Device;
  BEGIN NEW(d); RETURN d
  END Closed;

  (** A writer that appends to b. *)
  PROCEDURE ToBuilder* (b: Text.Builder): Writer;
    VAR w: Writer;
  BEGIN
    NEW(w); w.pending := b; w.capacity := MAX(INTEGER); RETURN w
  END ToBuilder;

  (** A writer to a device. *)
  PROCEDURE NewWriter* (d: Device): Writer;
    VAR w: Writer;
  BEGIN
    w := ToBuilder(Text.NewBuilder()); w.device := d; w.capacity := blockSize; RETURN w
  END NewWriter;

  PROCEDURE Drain (w: Writer);
  BEGIN
    IF w.device # NIL THEN
      IF (w.error = NIL) & (w.pending.len > 0) THEN w.device.Write(w.pending.chars, w.pending.len, w.error) END;
      w.pending.Cut(0)
    END
  END Drain;

  PROCEDURE Settle (w: Writer);
  BEGIN
    IF w.pending.len >= w.capacity THEN Drain(w) END
  END Settle;

  (** Writes count bytes of any variable, from its byte number from. *)
  PROCEDURE (w: Writer) Bytes* (IN bytes: ARRAY OF SYSTEM.BYTE; from, count: INTEGER), NEW;
    VAR step: INTEGER;
  BEGIN
    ASSERT((from >= 0) & (count >= 0) & (count <= LEN(bytes) - from), 20);
    WHILE count > 0 DO
      step := MIN(count, blockSize); w.pending.AddBytes(bytes, from, step); Settle(w);
      INC(from, step); DEC(count, step)
    END
  END Bytes;

  (** Writes the lowest eight bits of byte. *)
  PROCEDURE (w: Writer) Byte* (byte: INTEGER), NEW;
  BEGIN w.pending.AddByte(byte); Settle(w)
  END Byte;

  (** Writes s. *)
  PROCEDURE (w: Writer) String* (IN s: Text.Chars), NEW;
  BEGIN w.Bytes(s, 0, Text.Length(s))
  END String;

  (** Writes the character with that code. *)
  PROCEDURE (w: Writer) Char* (code: INTEGER), NEW;
  BEGIN w.pending.AddChar(code); Settle(w)
  END Char;

  (** Writes x in decimal. *)
  PROCEDURE (w: Writer) Int* (x: LONGINT), NEW;
  BEGIN w.pending.AddInt(x); Settle(w)
  END Int;

  (** Writes x with as few digits as identify it. *)
  PROCEDURE (w: Writer) Real* (x: REAL), NEW;
  BEGIN w.pending.AddReal(x); Settle(w)
  END Real;

  (** Writes x with that many places after the point. *)
  PROCEDURE (w: Writer) Fixed* (x: REAL; places: INTEGER), NEW;
  BEGIN w.pending.AddFixed(x, places); Settle(w)
  END Fixed;

  (** Ends the line with LF. *)
  PROCEDURE (w: Writer) Ln*, NEW;
  BEGIN w.Byte(ORD(lf))
  END Ln;

  (** Hands what is buffered to the system. *)
  PROCEDURE (w: Writer) Flush*, NEW;
  BEGIN
    Drain(w);
    IF (w.device # NIL) & (w.error = NIL) THEN w.device.Flush(w.error) END
  END Flush;

  (** Goes to a position in a file. *)
  PROCEDURE (w: Writer) Seek* (position: LONGINT), NEW;
    VAR d: Device;
  BEGIN
    w.Flush; d := w.device;
    IF d = NIL THEN d := Closed() END;
    IF w.error = NIL THEN d.Seek(position, w.error) END
  END Seek;

  (** Gives w a failure of your own, unless it has one. It then replaces no file when it is closed. *)
  PROCEDURE (w: Writer) Fail* (err: Errors.Error), NEW;
  BEGIN
    IF w.error = NIL THEN w.error := err END
  END Fail;

  (** Flushes and closes. err is the first failure of all that was done with w. *)
  PROCEDURE (w: Writer) Close* (OUT err: Errors.Error), NEW;
  BEGIN
    w.Flush;
    IF w.device # NIL THEN w.device.Close(w.error) END;
    w.device := Closed(); w.pending := Text.NewBuilder(); w.capacity := 0; err := w.error
  END Close;

  (** A reader of a device. A partner that is not NIL is flushed whenever the reader waits. *)
  PROCEDURE NewReader* (d: Device; IN name: Text.Chars; partner: Writer): Reader;
    VAR r: Reader;
  BEGIN
    NEW(r); r.device := d; r.name := Text.New(name); r.partner := partner; NEW(r.buffer, 1); RETURN r
  END NewReader;

  (** A reader of a copy of count bytes of any variable. *)
  PROCEDURE FromBytes* (IN bytes: ARRAY OF SYSTEM.BYTE; from, count: INTEGER): Reader;
    VAR r: Reader; b: Text.Builder;
  BEGIN
    b := Text.NewBuilder(); b.AddBytes(bytes, from, count);
    r := NewReader(Closed(), "", NIL); r.buffer := b.chars; r.limit := count; r.ended := TRUE;
    RETURN r
  END FromBytes;

  (** A reader of a copy of s. *)
  PROCEDURE FromString* (IN s: Text.Chars): Reader;
  BEGIN RETURN FromBytes(s, 0, Text.Length(s))
  END FromString;

  (* Moves what is unread to the front of a buffer that is at least twice as long. *)
  PROCEDURE MakeRoom (r: Reader);
    VAR old: Text.String; count: INTEGER;
  BEGIN
    old := r.buffer; count := r.limit - r.pos;
    IF (LEN(old^) < blockSize) OR (count > LEN(old^) DIV 2) THEN
      ASSERT(count < MAX(INTEGER) - longestCharacter, 21);
      NEW(r.buffer, SHORT(MIN(MAX(2 * LONG(LEN(old^)), blockSize), MAX(INTEGER))))
    END;
    SYSTEM.MOVE(SYSTEM.ADR(old^) + r.pos, SYSTEM.ADR(r.buffer^), count);
    r.scanned := MAX(r.scanned - r.pos, 0); r.pos := 0; r.limit := count
  END MakeRoom;

  (** Waits once for the device, and buffers what it gives. *)
  PROCEDURE (r: Reader) Receive*, NEW;
    VAR count: INTEGER;
  BEGIN
    IF ~r.ended & (r.error = NIL) THEN
      IF r.partner # NIL THEN r.partner.Flush END;
      IF (r.pos = r.limit) OR (LEN(r.buffer^) - r.limit < 2 * longestCharacter) THEN MakeRoom(r) END;
      count := r.device.Read(r.buffer, r.limit, LEN(r.buffer^) - r.limit, r.error);
      IF r.error = NIL THEN INC(r.limit, count); r.ended := count = 0 END
    END
  END Receive;

  (** The number of bytes that are buffered. *)
  PROCEDURE (r: Reader) Buffered* (): INTEGER, NEW;
  BEGIN RETURN r.limit - r.pos
  END Buffered;

  (* A line that ends with CR is given at once, since waiting for an LF would stall a dialogue. *)
  PROCEDURE SkipLateLf (r: Reader);
  BEGIN
    IF r.afterCr & (r.pos < r.limit) THEN
      r.afterCr := FALSE;
      IF r.buffer[r.pos] = lf THEN INC(r.pos) END
    END
  END SkipLateLf;

  PROCEDURE AtByte (r: Reader): BOOLEAN;
  BEGIN
    r.pastMark := TRUE; SkipLateLf(r);
    WHILE (r.pos = r.limit) & ~r.ended & (r.error = NIL) DO r.Receive; SkipLateLf(r) END;
    RETURN r.pos < r.limit
  END AtByte;

  (** The next byte; -1 at the end or after a failure. *)
  PROCEDURE (r: Reader) ReadByte* (): INTEGER, NEW;
  BEGIN
    IF ~AtByte(r) THEN RETURN -1 END;
    INC(r.pos); RETURN ORD(r.buffer[r.pos - 1])
  END ReadByte;

  (** Reads count bytes into any variable, from its byte number from. Returns how many there were,
      which is fewer only at the end or after a failure. *)
  PROCEDURE (r: Reader) ReadBytes* (VAR bytes: ARRAY OF SYSTEM.BYTE; from, count: INTEGER): INTEGER, NEW;
    VAR done, step: INTEGER;
  BEGIN
    ASSERT((from >= 0) & (count >= 0) & (count <= LEN(bytes) - from), 20);
    done := 0;
    WHILE (done < count) & AtByte(r) DO
      step := MIN(count - done, r.limit - r.pos);
      SYSTEM.MOVE(SYSTEM.ADR(r.buffer^) + r.pos, SYSTEM.ADR(bytes) + from + done, step);
      INC(r.pos, step); INC(done, step)
    END;
    RETURN done
  END ReadBytes;

  PROCEDURE (d: Utf16) Read (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER;
    VAR unit, second, i: INTEGER;
  BEGIN
    d.text.Cut(0); d.units.error := NIL;
    REPEAT
      WHILE (d.units.Buffered() < 2) & ~d.units.ended & (d.units.error = NIL) DO d.units.Receive END;
      IF d.units.error # NIL THEN err := d.units.error; RETURN 0 END;
      unit := d.units.ReadByte(); second := d.units.ReadByte();
      IF d.lowFirst THEN INC(unit, 100H * second) ELSE unit := 100H * unit + second END;
      IF second < 0 THEN unit := -1 END;
      IF (d.half # 0) & (unit DIV 400H = 37H) THEN unit := 10000H + d.half MOD 400H * 400H + unit MOD 400H
      ELSIF d.half # 0 THEN d.text.AddChar(Text.replacement)
      END;
      d.half := 0;
      IF unit DIV 400H = 36H THEN d.half := unit ELSIF unit >= 0 THEN d.text.AddChar(unit) END
    UNTIL (unit < 0) OR (d.text.len > 0) & ((d.units.Buffered() < 2) OR (d.text.len > count - 2 * longestCharacter));
    FOR i := 0 TO d.text.len - 1 DO bytes[from + i] := d.text.chars[i] END;
    RETURN d.text.len
  END Read;

  PROCEDURE (d: Utf16) Close (VAR err: Errors.Error);
  BEGIN d.units.device.Close(err)
  END Close;

  PROCEDURE DecodeUtf16 (r: Reader);
    VAR d: Utf16;
  BEGIN
    NEW(d); NEW(d.units); d.units^ := r^; d.lowFirst := r.buffer[r.pos] = 0FFX; d.text := Text.NewBuilder();
    INC(d.units.pos, 2);
    r.device := d; NEW(r.buffer, 1); r.pos := 0; r.scanned := 0; r.limit := 0; r.ended := FALSE;
    IF d.units.Buffered() >= 2 THEN r.Receive END
  END DecodeUtf16;

  (* Does not wait. While the bytes so far could still become a mark, it decides nothing. *)
  PROCEDURE SkipMark (r: Reader);
    VAR count, start: INTEGER;
  BEGIN
    count := r.limit - r.pos;
    IF count >= 2 THEN
      start := ORD(r.buffer[r.pos]) * 100H + ORD(r.buffer[r.pos + 1]);
      r.pastMark := (start # 0EFBBH) OR (count >= 3);
      IF (start = 0FFFEH) OR (start = 0FEFFH) THEN DecodeUtf16(r)
      ELSIF r.pastMark & (start = 0EFBBH) & (r.buffer[r.pos + 2] = 0BFX) THEN INC(r.pos, 3)
      END
    END
  END SkipMark;

  (** Tells whether a whole line is buffered, so that ReadLine will give it without waiting. *)
  PROCEDURE (r: Reader) HasLine* (): BOOLEAN, NEW;
    CONST stride = 1024; (* so that text with only CRs is not searched to the end for each line *)
    VAR stop: INTEGER;
  BEGIN
    IF ~r.pastMark THEN SkipMark(r) END;
    SkipLateLf(r); r.scanned := MAX(r.scanned, r.pos);
    REPEAT
      stop := r.scanned + MIN(stride, r.limit - r.scanned);
      r.scanned := PuckChars.FindByte(r.buffer, r.scanned, PuckChars.FindByte(r.buffer, r.scanned, stop, ORD(lf)), ORD(cr))
    UNTIL (r.scanned < stop) OR (stop = r.limit);
    RETURN (r.scanned < r.limit) OR r.ended & (r.pos < r.limit)
  END HasLine;

  (** Puts the next line in line, without its LF, CR LF or CR. FALSE at the end or after a failure.
      A byte order mark at the start is skipped, and UTF-16 after one is turned into UTF-8. *)
  PROCEDURE (r: Reader) ReadLine* (line: Text.Builder): BOOLEAN, NEW;
  BEGIN
    line.Cut(0);
    WHILE ~r.HasLine() DO
      IF r.ended OR (r.error # NIL) THEN RETURN FALSE END;
      r.Receive
    END;
    line.AddBytes(r.buffer^, r.pos, r.scanned - r.pos); r.pos := r.scanned; r.pastMark := TRUE; INC(r.line);
    IF r.pos < r.limit THEN r.afterCr := r.buffer[r.pos] = cr; INC(r.pos) END;
    RETURN TRUE
  END ReadLine;

  (** Appends all the remaining bytes to b, as they are. *)
  PROCEDURE (r: Reader) ReadAll* (b: Text.Builder), NEW;
  BEGIN
    WHILE AtByte(r) DO b.AddBytes(r.buffer^, r.pos, r.limit - r.pos); r.pos := r.limit END
  END ReadAll;

  (** The same for text, which heeds a byte order mark as ReadLine does. *)
  PROCEDURE (r: Reader) ReadText* (b: Text.Builder), NEW;
  BEGIN
    WHILE ~r.pastMark & (r.Buffered() < 3) & ~r.ended & (r.error = NIL) DO r.Receive END;
    IF ~r.pastMark THEN SkipMark(r) END;
    r.ReadAll(b)
  END ReadText;

  (** Goes to a position in a file. *)
  PROCEDURE (r: Reader) Seek* (position: LONGINT), NEW;
  BEGIN
    IF r.error = NIL THEN r.device.Seek(position, r.error) END;
    r.pos := 0; r.scanned := 0; r.limit := 0; r.ended := FALSE; r.afterCr := FALSE; r.pastMark := position # 0
  END Seek;

  (** Lets r go on, as after a time-out. *)
  PROCEDURE (r: Reader) ClearError*, NEW;
  BEGIN r.error := NIL
  END ClearError;

  (** Closes r. Its error stays as it is. *)
  PROCEDURE (r: Reader) Close*, NEW;
    VAR err: Errors.Error;
  BEGIN
    err := r.error; r.device.Close(err);
    r.device := Closed(); NEW(r.buffer, 1); r.pos := 0; r.scanned := 0; r.limit := 0; r.ended := FALSE
  END Close;

  (** Writes all the remaining bytes of r to w. It stops at a failure of either. *)
  PROCEDURE Copy* (r: Reader; w: Writer);
  BEGIN
    WHILE (w.error = NIL) & AtByte(r) DO w.Bytes(r.buffer^, r.pos, r.limit - r.pos); r.pos := r.limit END
  END Copy;

  PROCEDURE (d: Standard) Read (VAR bytes: Text.Chars; from, count: INTEGER; VAR err: Errors.Error): INTEGER;
  BEGIN
    count := PuckSystem.ReadInput(bytes, from, count); err := PuckFailures.Of(count, "read", d.name); RETURN count
  END Read;

  PROCEDURE (d: Standard) Write (VAR bytes: Text.Chars; count: INTEGER; VAR err: Errors.Error);
  BEGIN err := PuckFailures.Of(PuckSystem.WriteStandard(d.stream, bytes, count), "write", d.name)
  END Write;

  PROCEDURE (d: Standard) Flush (VAR err: Errors.Error);
  BEGIN
    IF d.stream = 1 THEN err := PuckFailures.Of(PuckSystem.FlushOutput(), "write", d.name) END
  END Flush;

  PROCEDURE NewStandard (stream: INTEGER; IN name: Text.Chars): Standard;
    VAR d: Standard;
  BEGIN
    NEW(d); d.stream := stream; d.name := Text.New(name); RETURN d
  END NewStandard;

  (** The reader of standard input. Its buffer is not that of module In. *)
  PROCEDURE Input* (): Reader;
  BEGIN
    IF input = NIL THEN input := NewReader(NewStandard(0, "standard input"), "standard input", NIL) END;
    RETURN input
  END Input;

  (** The writer of standard output. It shares the buffer of module Out, and need not be closed. *)
  PROCEDURE Output* (): Writer;
  BEGIN
    IF output = NIL THEN output := NewWriter(NewStandard(1, "standard output")); output.capacity := 0 END;
    RETURN output
  END Output;

  (** The writer of standard error, which has no buffer. *)
  PROCEDURE ErrorOutput* (): Writer;
  BEGIN
    IF errorOutput = NIL THEN errorOutput := NewWriter(NewStandard(2, "standard error")); errorOutput.capacity := 0 END;
    RETURN errorOutput
  END ErrorOutput;

END Streams.
