MODULE BadAssignments;
  TYPE
    Base = EXTENSIBLE RECORD END; Ext = RECORD (Base) END; Abstract = ABSTRACT RECORD END;
    P = POINTER TO Base; Q = POINTER TO Ext; Action = PROCEDURE (n: INTEGER);
  VAR b: BYTE; i: INTEGER; l: LONGINT; f: SHORTREAL; x: REAL; c: CHAR; yes: BOOLEAN; set: SET;
    a: ARRAY 3 OF INTEGER; a2: ARRAY 3 OF INTEGER; r: RECORD n: INTEGER END; r2: RECORD n: INTEGER END;
    s: ARRAY 4 OF CHAR; long: ARRAY 8 OF CHAR; narrow: ARRAY 4 OF SHORTCHAR; text: POINTER TO ARRAY OF CHAR;
    base: Base; ext: Ext; p: P; q: Q; any: ANYPTR; action: Action;

  PROCEDURE (p: P) Method (n: INTEGER), NEW;
  END Method;

  PROCEDURE Wider (n: LONGINT);
  END Wider;

  PROCEDURE Function (n: INTEGER): INTEGER;
    PROCEDURE Local (n: INTEGER);
    END Local;
  BEGIN
    action := Local; (*ERROR: Local is local to a procedure*)
    Function := n; (*ERROR: RETURN*)
    RETURN n
  END Function;

  PROCEDURE Parameters (VAR v, w: ARRAY OF INTEGER; VAR m, n: Abstract);
  BEGIN
    v := w; (*ERROR: an open array cannot be assigned*)
    v := a; (*ERROR: an open array cannot be assigned*)
    a := v; (*ERROR: an open array cannot be assigned*)
    m := n (*ERROR: records of the ABSTRACT type Abstract cannot be assigned*)
  END Parameters;

BEGIN
  b := 128; (*ERROR: 128 does not fit BYTE*)
  b := -129; (*ERROR: -129 does not fit BYTE*)
  i := MAX(INTEGER) + 1; (*ERROR: 2147483648 does not fit INTEGER*)
  i := l; (*ERROR: convert it with SHORT*)
  l := 1.0; (*ERROR: convert it with ENTIER*)
  f := x; (*ERROR: convert it with SHORT*)
  f := 1.0E39; (*ERROR: does not fit SHORTREAL*)
  c := 65; (*ERROR: convert it with CHR*)
  i := c; (*ERROR: convert it with ORD*)
  yes := 1; (*ERROR: cannot assign INTEGER to yes, which is BOOLEAN*)
  set := 1; (*ERROR: convert it with BITS*)
  i := set; (*ERROR: convert it with ORD*)
  i := NIL; (*ERROR: cannot assign NIL to i*)
  a := a2; (*ERROR: give the type a name*)
  r := r2; (*ERROR: give the type a name*)
  a := "ab"; (*ERROR: cannot assign Shortstring to a*)
  s := "four"; (*ERROR: a string of 4 characters and its 0X do not fit*)
  long := s; (*ERROR: write $ after it*)
  long := text; (*ERROR: write $ after it*)
  s := c; (*ERROR: cannot assign CHAR to s*)
  narrow := s$; (*ERROR: convert it with SHORT*)
  base := ext; (*ERROR: cannot be assigned*)
  p^ := base; (*ERROR: cannot be assigned*)
  ext := base; (*ERROR: cannot assign Base to ext*)
  q := p; (*ERROR: as in v(Q)*)
  p := any; (*ERROR: as in v(P)*)
  any := text; (*ERROR: cannot assign POINTER TO ARRAY OF CHAR to any*)
  q := ext; (*ERROR: cannot assign Ext to q*)
  p := 0; (*ERROR: cannot assign INTEGER to p*)
  action := Wider; (*ERROR: cannot assign PROCEDURE (LONGINT) to action*)
  action := Function; (*ERROR: Action is PROCEDURE (INTEGER)*)
  action := HALT; (*ERROR: HALT is a predeclared procedure*)
  action := p.Method; (*ERROR: p.Method is a method*)
  Wider := NIL; (*ERROR: Wider is not a variable*)
  TRUE := yes (*ERROR: TRUE is not a variable*)
END BadAssignments.
