MODULE Traps;
  IMPORT In;

  TYPE
    Base = RECORD END; More = RECORD (Base) x: INTEGER END;
    P = POINTER TO Base; M = POINTER TO More;

  VAR
    word: ARRAY 16 OF CHAR; zero, i: INTEGER; l: LONGINT; x: REAL; set: SET;
    full: ARRAY 2 OF CHAR; open: POINTER TO ARRAY OF CHAR; base: Base; p: P; m: M; action: PROCEDURE;

  PROCEDURE (p: P) Run; END Run;

  PROCEDURE Replace;
  BEGIN NEW(p)
  END Replace;

  PROCEDURE Assign (VAR target: Base);
  BEGIN target := base (*TRAP parameter: whose dynamic type is Traps.More*)
  END Assign;

  PROCEDURE Fill (VAR text: ARRAY OF CHAR);
  BEGIN text := "ab" (*TRAP string: a string of 2 characters and its 0X do not fit*)
  END Fill;

  PROCEDURE Positive (n: INTEGER): INTEGER;
  BEGIN IF n > 0 THEN RETURN n END
  END Positive; (*TRAP result: the function ended without a result*)

BEGIN
  In.Open; In.Name(word); full[0] := "a"; full[1] := "b"; l := 100000000H; NEW(m);
  IF word = "index" THEN full[zero + 2] := 0X (*TRAP index: index 2 is outside 0..1*)
  ELSIF word = "wide" THEN full[l] := 0X (*TRAP wide: index 4294967296 is outside 0..1*)
  ELSIF word = "empty" THEN NEW(open, 0); open[0] := 0X (*TRAP empty: index 0 is outside an empty array*)
  ELSIF word = "nil" THEN l := LEN(open^) (*TRAP nil: NIL*)
  ELSIF word = "method" THEN p.Run (*TRAP method: NIL*)
  ELSIF word = "call" THEN action (*TRAP call: NIL*)
  ELSIF word = "guard" THEN NEW(p); m := p(M) (*TRAP guard: type guard failed*)
  ELSIF word = "guardnil" THEN m := p(M) (*TRAP guardnil: type guard failed*)
  ELSIF word = "with" THEN WITH p: M DO END (*TRAP with: no WITH guard matches NIL*)
  ELSIF word = "changed" THEN p := m; WITH p: M DO Replace; p.x := 1 END (*TRAP changed: type guard failed*)
  ELSIF word = "record" THEN p := m; p^ := base (*TRAP record: whose dynamic type is Traps.More*)
  ELSIF word = "parameter" THEN Assign(m^)
  ELSIF word = "case" THEN CASE zero OF 1: END (*TRAP case: no CASE label matches 0*)
  ELSIF word = "string" THEN Fill(full)
  ELSIF word = "compare" THEN ASSERT(full # "abc") (*TRAP compare: the array holds no string: it has no 0X*)
  ELSIF word = "element" THEN INCL(set, zero + 32) (*TRAP element: set element 32 is outside 0..31*)
  ELSIF word = "member" THEN ASSERT(~(zero - 1 IN set)) (*TRAP member: set element -1 is outside 0..31*)
  ELSIF word = "range" THEN set := {0 .. l} (*TRAP range: set element 4294967296 is outside 0..31*)
  ELSIF word = "div" THEN i := 1 DIV zero (*TRAP div: zero*)
  ELSIF word = "mod" THEN l := l MOD zero (*TRAP mod: zero*)
  ELSIF word = "real" THEN x := 1 / x (*TRAP real: zero*)
  ELSIF word = "entier" THEN x := 1.0E30; l := ENTIER(x) (*TRAP entier: the real number is too large for an integer*)
  ELSIF word = "length" THEN NEW(open, zero - 1) (*TRAP length: array length -1 is outside 0..2147483647*)
  ELSIF word = "result" THEN i := Positive(zero)
  ELSIF word = "assert" THEN ASSERT(zero > 0, 21) (*TRAP assert: assertion 21 failed*)
  ELSIF word = "halt" THEN HALT(99) (*TRAP halt: HALT(99)*)
  END
END Traps.
