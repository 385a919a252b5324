MODULE BadAdditions;
  (* With --strict, all is refused that the report does not allow. *)
  IMPORT SYSTEM, Raw := SYSTEM;

  TYPE
    Node = POINTER TO Cell; Cell = RECORD next: Node; END;
    Twig = POINTER TO RECORD (Cell) END;
    Action = PROCEDURE; Deed = PROCEDURE;

  VAR
    snake_case: INTEGER; (*ERROR: other characters*)
    größe: INTEGER; (*ERROR: other characters*)
    wide: SYSTEM.INT64; (*ERROR: has no INT64*)
    EMPTY, i: INTEGER; long: LONGINT; node: Node; action: Action; deed: Deed; s: SET;

  PROCEDURE* Old; END Old; (*ERROR: star*)
  PROCEDURE Beep ["beep"]; (*ERROR: external names*)

  VAR late: INTEGER; (*ERROR: before the procedures*)

  PROCEDURE Abstract (): INTEGER; BEGIN HALT(99) END Abstract; (*ERROR: no RETURN*)
  PROCEDURE Fresh (): POINTER TO Cell; BEGIN RETURN NIL END Fresh; (*ERROR: result types*)
  PROCEDURE Last (): Node; BEGIN RETURN node END Last;
  PROCEDURE Run (a: Action); END Run;

  PROCEDURE Fill (VAR text: ARRAY OF CHAR);
  BEGIN
    text := "abc"; (*ERROR: use COPY*)
    i := LEN(text); (*ERROR: LEN as an INTEGER*)
    COPY("abc", text); long := LEN(text)
  END Fill;

BEGIN
  node := Last().next; (*ERROR: selectors after a call*)
  action := deed; (*ERROR: procedure variables*)
  Run(deed); (*ERROR: another procedure type*)
  INC(i, long); (*ERROR: wider type*)
  long := LEN("abc"); (*ERROR: not an array*)
  i := 3 * -5; (*ERROR: sign after an operator*)
  IF s <= {1} THEN END; (*ERROR: on sets*)
  WITH | node: Twig DO END; (*ERROR: empty alternatives*)
  Run(action); Run(Old); CASE i OF -1: END;
  RETURN (*ERROR: body of a module*)
END BadAdditions.
