MODULE Errors;
  (** Failures as values. A procedure that can fail gives an Error, which is NIL if all went well. *)
  IMPORT PuckArguments, PuckPaths, PuckRuntime, Text;

  CONST
    (** Kinds of failure of the system. *)
    other* = 0; notFound* = 1; exists* = 2; denied* = 3; full* = 4; timedOut* = 5; refused* = 6; closed* = 7;
    (** Bad data, a bad command line, and a trap that was caught. *)
    syntax* = 8; usage* = 9; trap* = 10;

  TYPE
    (** What went wrong. The line and the column count from 1, and are 0 if it has no place. *)
    Error* = POINTER TO LIMITED RECORD
      kind-, line-, column-: INTEGER;
      message-: Text.String
    END;

  (** An error without a place. *)
  PROCEDURE New* (kind: INTEGER; IN message: Text.Chars): Error;
    VAR err: Error;
  BEGIN
    NEW(err); err.kind := kind; err.message := Text.New(message); RETURN err
  END New;

  (** A syntax error. Its message starts with its place, as in "data.csv:3:14: ". *)
  PROCEDURE At* (IN source: Text.Chars; line, column: INTEGER; IN message: Text.Chars): Error;
    VAR err: Error; b: Text.Builder;
  BEGIN
    b := Text.NewBuilder(); b.Add(source);
    IF b.len > 0 THEN b.Add(":") END;
    b.AddInt(line); b.Add(":"); b.AddInt(column); b.Add(": "); b.Add(message);
    err := New(syntax, b.chars); err.line := line; err.column := column;
    RETURN err
  END At;

  (** Unless err is NIL, writes the program's name and the message as a line of standard error. *)
  PROCEDURE Report* (err: Error);
    VAR program: Text.String; start: INTEGER;
  BEGIN
    IF err # NIL THEN
      program := PuckArguments.Get(0); start := Text.Length(program);
      WHILE (start > 0) & (PuckPaths.IsSeparator(ORD(program[start - 1])) = 0) DO DEC(start) END;
      program := Text.Slice(program, start, MAX(INTEGER));
      IF program[0] # 0X THEN PuckRuntime.Report(program); PuckRuntime.Report(": ") END;
      PuckRuntime.Report(err.message); PuckRuntime.Report(0AX)
    END
  END Report;

  (** Unless err is NIL, reports it and ends the program: with status 2 for usage, or else with 1. *)
  PROCEDURE Check* (err: Error);
  BEGIN
    IF err # NIL THEN
      Report(err);
      IF err.kind = usage THEN PuckRuntime.Exit(2) ELSE PuckRuntime.Exit(1) END
    END
  END Check;

END Errors.
