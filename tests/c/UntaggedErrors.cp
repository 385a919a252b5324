MODULE UntaggedErrors;
  (* An untagged open array has no length, so whatever needs one is an error. All else is legal. *)
  IMPORT SYSTEM;
  TYPE Open = ARRAY [untagged] OF INTEGER;
  VAR raw: POINTER TO Open; nothing: Open; n: INTEGER;

  PROCEDURE [ccall] Wipe ["bzero"] (VAR bytes: ARRAY OF SYSTEM.BYTE; count: LONGINT);
  PROCEDURE Size (VAR bytes: ARRAY OF SYSTEM.BYTE); END Size;
  PROCEDURE Fill (VAR row: Open); BEGIN row[0] := 1 END Fill;

  PROCEDURE Mark (VAR grid: ARRAY [untagged] OF ARRAY OF INTEGER; VAR rows: ARRAY OF Open);
  BEGIN
    grid[0, 2] := 5;
    grid[1, 2] := 5; (*ERROR: no known length*)
    rows[n, 2] := 5 (*ERROR: no known length*)
  END Mark;

  PROCEDURE Scribble (row: Open);
  BEGIN
    n := row[0];
    row[0] := 5; (*ERROR: cannot be copied*)
    Fill(row) (*ERROR: cannot be copied*)
  END Scribble;

  PROCEDURE [ccall] Callback (row: Open); BEGIN row[0] := 5 END Callback;

BEGIN
  Wipe(raw^, 4);
  Size(raw^); (*ERROR: number of bytes*)
  nothing[0] := 1 (*ERROR: no elements*)
END UntaggedErrors.
