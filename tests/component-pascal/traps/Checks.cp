MODULE Checks;
  (* The word on standard input chooses the trap. *)
  IMPORT In;

  TYPE
    Base = EXTENSIBLE RECORD n: INTEGER END; Ext = RECORD (Base) m: INTEGER END;
    P = POINTER TO Base; Q = POINTER TO Ext; Name = ARRAY 4 OF CHAR;

  VAR word: ARRAY 32 OF CHAR; zero, i: INTEGER; l: LONGINT; b: BYTE; x: REAL; set: SET; yes: BOOLEAN;
    row: ARRAY 3 OF INTEGER; grid: POINTER TO ARRAY OF ARRAY OF INTEGER; text: POINTER TO ARRAY OF CHAR;
    full, name: Name; narrow: ARRAY 4 OF SHORTCHAR; p, nil: P; q: Q; base: Base; call: PROCEDURE;

  PROCEDURE (p: P) Final, NEW;
  END Final;

  PROCEDURE (VAR b: Base) Records, NEW;
  BEGIN
    IF word = "recordGuard" THEN b(Ext).m := 0 END; (*TRAP recordGuard: Checks.Base is not an extension of Checks.Ext*)
    WITH b: Ext DO END (*TRAP recordWith: no WITH guard matches Checks.Base*)
  END Records;

  PROCEDURE Take (VAR b: Base; name: Name);
  END Take;

  PROCEDURE Forget;
  BEGIN NEW(p)
  END Forget;

  PROCEDURE Sign (n: INTEGER): INTEGER;
  BEGIN IF n > 0 THEN RETURN 1 END
  END Sign; (*TRAP result: without a result*)

BEGIN
  In.Name(word); zero := LEN(word$) DIV 100; NEW(p); NEW(grid, 2, 3);
  FOR i := 0 TO 3 DO full[i] := "x" END;
  IF word = "high" THEN row[zero + 3] := 0 (*TRAP high: index 3 is outside 0..2*)
  ELSIF word = "low" THEN b := -1; i := row[b] (*TRAP low: index -1 is outside 0..2*)
  ELSIF word = "long" THEN l := 100000000L; i := row[l] (*TRAP long: index 4294967296 is outside 0..2*)
  ELSIF word = "longOpen" THEN l := 100000000L; i := grid[l, 0] (*TRAP longOpen: index 4294967296 is outside 0..1*)
  ELSIF word = "column" THEN grid[0, 3] := 0 (*TRAP column: index 3 is outside 0..2*)
  ELSIF word = "empty" THEN NEW(text, zero); text[0] := 0X (*TRAP empty: outside an empty array*)
  ELSIF word = "field" THEN i := nil.n (*TRAP field: NIL*)
  ELSIF word = "element" THEN text[0] := 0X (*TRAP element: NIL*)
  ELSIF word = "length" THEN i := LEN(text) (*TRAP length: NIL*)
  ELSIF word = "argument" THEN Take(nil, "") (*TRAP argument: NIL*)
  ELSIF word = "receiver" THEN nil.Final (*TRAP receiver: NIL*)
  ELSIF word = "recordReceiver" THEN nil.Records (*TRAP recordReceiver: NIL*)
  ELSIF word = "call" THEN call (*TRAP call: the called procedure is NIL*)
  ELSIF word = "guard" THEN q := p(Q) (*TRAP guard: Checks.Base is not an extension of Checks.Ext*)
  ELSIF word = "nilGuard" THEN q := nil(Q) (*TRAP nilGuard: NIL is not an extension*)
  ELSIF (word = "recordGuard") OR (word = "recordWith") THEN base.Records
  ELSIF word = "nilWith" THEN WITH nil: Q DO END (*TRAP nilWith: no WITH guard matches NIL*)
  ELSIF word = "changed" THEN NEW(q); p := q; WITH p: Q DO Forget; p.m := 1 END (*TRAP changed: type guard failed*)
  ELSIF word = "case" THEN CASE zero - 7 OF 0..9: END (*TRAP case: no CASE label matches -7*)
  ELSIF word = "noLabels" THEN CASE zero OF END (*TRAP noLabels: no CASE label matches 0*)
  ELSIF word = "copy" THEN name := word$ (*TRAP copy: a string of 4 characters and its 0X do not fit an array of 4*)
  ELSIF word = "join" THEN name := "ab"; name := name + name (*TRAP join: a string of 4 characters*)
  ELSIF word = "short" THEN narrow := SHORT(word) (*TRAP short: a string of 5 characters*)
  ELSIF word = "pass" THEN Take(base, word$) (*TRAP pass: a string of 4 characters*)
  ELSIF word = "noRoom" THEN NEW(text, 0); text^ := "" (*TRAP noRoom: do not fit an array of 0*)
  ELSIF word = "measure" THEN i := LEN(full$) (*TRAP measure: it has no 0X*)
  ELSIF word = "source" THEN word := full$ (*TRAP source: it has no 0X*)
  ELSIF word = "compare" THEN yes := full = "xxxxx" (*TRAP compare: it has no 0X*)
  ELSIF word = "element32" THEN set := {zero + 32} (*TRAP element32: set element 32 is outside 0..31*)
  ELSIF word = "range" THEN set := {zero - 1..3} (*TRAP range: set element -1*)
  ELSIF word = "in" THEN yes := zero + 32 IN set (*TRAP in: set element 32*)
  ELSIF word = "incl" THEN l := 100000000L; INCL(set, l) (*TRAP incl: set element 4294967296*)
  ELSIF word = "excl" THEN EXCL(set, zero - 1) (*TRAP excl: set element -1*)
  ELSIF word = "div" THEN i := 1 DIV zero (*TRAP div: division by zero*)
  ELSIF word = "mod" THEN l := l MOD zero (*TRAP mod: division by zero*)
  ELSIF word = "quotient" THEN x := zero / zero (*TRAP quotient: division by zero*)
  ELSIF word = "entier" THEN x := MAX(LONGINT); l := ENTIER(x) (*TRAP entier: too large*)
  ELSIF word = "nan" THEN x := INF; l := ENTIER(x - x) (*TRAP nan: NaN*)
  ELSIF word = "negative" THEN NEW(grid, 1, zero - 1) (*TRAP negative: array length -1*)
  ELSIF word = "result" THEN i := Sign(zero)
  ELSIF word = "assert" THEN ASSERT(zero = 1) (*TRAP assert: assertion failed*)
  ELSIF word = "code" THEN ASSERT(FALSE, 20) (*TRAP code: assertion 20 failed*)
  ELSIF word = "halt" THEN HALT(99) (*TRAP halt: HALT(99)*)
  END
END Checks.
