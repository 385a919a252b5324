MODULE BadProcedures;
  TYPE
    Base = RECORD field: INTEGER END; More = RECORD (Base) END;
    P = POINTER TO Base; M = POINTER TO More; Row = ARRAY 2 OF INTEGER;
  VAR s: SHORTINT; i: INTEGER; base: Base; p: P; m: M; row: ARRAY 2 OF INTEGER; action: PROCEDURE;
    twin: POINTER TO Base;

  PROCEDURE ^ Never; (*ERROR: never follows*)
  PROCEDURE ^ Changed (a: INTEGER);
  PROCEDURE Changed (VAR a: INTEGER); END Changed; (*ERROR: forward*)
  PROCEDURE Silent (): INTEGER; END Silent; (*ERROR: no RETURN*)
  PROCEDURE Twice (a, a: INTEGER); END Twice; (*ERROR: twice*)
  PROCEDURE Misnamed; END Other; (*ERROR: Misnamed*)
  PROCEDURE Early; BEGIN Take(i) END Early; (*ERROR: PROCEDURE ^*)
  PROCEDURE Take (VAR n: INTEGER); END Take;
  PROCEDURE Pointer (VAR p: P); END Pointer;
  PROCEDURE Record (VAR more: More); END Record;
  PROCEDURE Fixed (r: Row); END Fixed;
  PROCEDURE Text (VAR text: ARRAY OF CHAR); END Text;
  PROCEDURE Longs (a: ARRAY OF LONGINT); END Longs;
  PROCEDURE Modes (IN a: Row); END Modes; (*ERROR: Oberon-2 has no*)

  PROCEDURE Outer;
    PROCEDURE Inner; END Inner;
    PROCEDURE (p: P) Local; END Local; (*ERROR: level of the module*)
  BEGIN action := Inner (*ERROR: local*)
  END Outer;

  PROCEDURE (b: Base) ByValue; END ByValue; (*ERROR: receiver*)
  PROCEDURE (VAR p: P) ByReference; END ByReference; (*ERROR: receiver*)
  PROCEDURE (VAR r: Row) OnArray; END OnArray; (*ERROR: receiver*)
  PROCEDURE (p: P) field; END field; (*ERROR: twice*)
  PROCEDURE (p: P) Run; END Run;
  PROCEDURE (p: P) Self (): P; BEGIN RETURN p END Self;
  PROCEDURE (m: M) Self (): M; BEGIN RETURN m END Self; (*ERROR: must return P*)
  PROCEDURE (VAR m: More) Run; END Run; (*ERROR: same kind*)
  PROCEDURE (p: P) Marked, NEW; END Marked; (*ERROR: Oberon-2 has no*)

BEGIN
  Take; (*ERROR: 1 argument*)
  Take(i, i); (*ERROR: 1 argument*)
  Take(1); (*ERROR: not a variable*)
  Take((i)); (*ERROR: not a variable*)
  Take(s); (*ERROR: exactly its type*)
  Pointer(m); (*ERROR: exactly its type*)
  Pointer(twin); (*ERROR: exactly its type*)
  Record(base); (*ERROR: cannot pass Base for parameter more*)
  Record(m); (*ERROR: cannot pass M for parameter more*)
  Fixed(row); (*ERROR: written out separately*)
  Text("abc"); (*ERROR: not a variable*)
  Longs(row); (*ERROR: cannot pass ARRAY 2 OF INTEGER for parameter a*)
  i := Outer(); (*ERROR: no result*)
  action := Take; (*ERROR: cannot assign PROCEDURE (VAR INTEGER) to action*)
  action := HALT; (*ERROR: predeclared*)
  action := p.Run; (*ERROR: method*)
  base.Run; (*ERROR: pointer receiver*)
  m.Run^; (*ERROR: super call*)
  Run (*ERROR: not declared*)
END BadProcedures.
