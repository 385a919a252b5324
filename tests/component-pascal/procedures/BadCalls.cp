MODULE BadCalls;
  TYPE
    Base = EXTENSIBLE RECORD n: INTEGER END; Ext = RECORD (Base) END;
    P = POINTER TO Base; Q = POINTER TO Ext; Row = ARRAY 3 OF INTEGER; Name = ARRAY 3 OF CHAR;
  VAR b: BYTE; i: INTEGER; l: LONGINT; c: CHAR; base: Base; ext: Ext; p: P; q: Q;
    row: Row; like: ARRAY 3 OF INTEGER; bytes: ARRAY 3 OF BYTE; grid: ARRAY 2 OF Row;
    wide: ARRAY 3 OF CHAR; narrow: ARRAY 3 OF SHORTCHAR;

  PROCEDURE^ Lost; (*ERROR: its declaration never follows*)
  PROCEDURE^ Mode (n: INTEGER);
  PROCEDURE^ Result (): INTEGER;
  PROCEDURE^ Renamed (n: INTEGER);

  PROCEDURE Mode (VAR n: INTEGER); END Mode; (*ERROR: differs from its forward declaration*)
  PROCEDURE Result (): LONGINT; BEGIN RETURN 0 END Result; (*ERROR: differs from its forward declaration*)
  PROCEDURE Renamed (m: INTEGER); END Renamed; (*ERROR: is called n in the forward declaration*)
  PROCEDURE Plain, NEW; END Plain; (*ERROR: only methods have attributes*)

  PROCEDURE Value (n: INTEGER); END Value;
  PROCEDURE Var (VAR n: INTEGER); END Var;
  PROCEDURE VarExt (VAR r: Ext); END VarExt;
  PROCEDURE OutBase (OUT r: Base); END OutBase;
  PROCEDURE ValueBase (r: Base); END ValueBase;
  PROCEDURE VarP (VAR p: P); END VarP;
  PROCEDURE VarQ (VAR q: Q); END VarQ;
  PROCEDURE OutP (OUT p: P); END OutP;
  PROCEDURE Fixed (r: Row); END Fixed;
  PROCEDURE Open (a: ARRAY OF INTEGER); END Open;
  PROCEDURE Matrix (IN a: ARRAY OF ARRAY OF INTEGER); END Matrix;
  PROCEDURE Wide (IN s: ARRAY OF CHAR); END Wide;
  PROCEDURE Narrow (IN s: ARRAY OF SHORTCHAR); END Narrow;
  PROCEDURE Edit (VAR s: ARRAY OF CHAR); END Edit;
  PROCEDURE Short (s: Name); END Short;

  PROCEDURE Inputs (IN r: Base; IN a: ARRAY OF INTEGER; IN s: Name);
  BEGIN
    r.n := 0; (*ERROR: r is an IN parameter, and so read-only*)
    INC(a[0]); (*ERROR: a is an IN parameter*)
    Var(r.n); (*ERROR: r is an IN parameter*)
    OutBase(r); (*ERROR: r is an IN parameter*)
    Edit(s); (*ERROR: s is an IN parameter*)
    s := ""; (*ERROR: s is an IN parameter*)
    Fixed(a) (*ERROR: cannot pass ARRAY OF INTEGER for parameter r, which is Row*)
  END Inputs;

BEGIN
  Value; (*ERROR: Value takes 1 argument (n: INTEGER), not 0*)
  Value(1, 2); (*ERROR: not 2*)
  Value(l); (*ERROR: cannot pass LONGINT for parameter n, which is INTEGER*)
  Value(INTEGER); (*ERROR: is a type*)
  Var(1); (*ERROR: 1 is not a variable*)
  Var(i + 0); (*ERROR: is not a variable*)
  Var((i)); (*ERROR: is not a variable*)
  Var(+i); (*ERROR: is not a variable*)
  Var(b); (*ERROR: must have exactly its type*)
  VarExt(base); (*ERROR: cannot pass Base for parameter r, which is Ext*)
  OutBase(ext); (*ERROR: an OUT parameter must have exactly its type*)
  ValueBase(ext); (*ERROR: cannot pass Ext*)
  VarP(q); (*ERROR: must have exactly its type*)
  VarQ(p); (*ERROR: must have exactly its type*)
  VarP(NIL); (*ERROR: NIL is not a variable*)
  OutP(q); (*ERROR: cannot pass Q*)
  Fixed(like); (*ERROR: give the type a name*)
  Open(bytes); (*ERROR: cannot pass ARRAY 3 OF BYTE*)
  Open(grid); (*ERROR: cannot pass ARRAY 2 OF Row*)
  Open(i); (*ERROR: cannot pass INTEGER*)
  Open(NIL); (*ERROR: cannot pass NIL*)
  Open("ab"); (*ERROR: cannot pass Shortstring*)
  Matrix(row); (*ERROR: cannot pass Row*)
  Wide(c); (*ERROR: cannot pass CHAR*)
  Wide(narrow); (*ERROR: write $ after it*)
  Narrow(wide$); (*ERROR: convert it with SHORT*)
  Narrow("€"); (*ERROR: cannot pass String*)
  Edit("ab"); (*ERROR: is not a variable*)
  Edit(wide$); (*ERROR: is not a variable*)
  Short("abc") (*ERROR: do not fit Name*)
END BadCalls.
