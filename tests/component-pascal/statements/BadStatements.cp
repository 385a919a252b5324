MODULE BadStatements;
  CONST one = 1;
  TYPE
    Base = EXTENSIBLE RECORD END; P = POINTER TO Base; Q = POINTER TO RECORD (Base) n: INTEGER END;
    Other = POINTER TO RECORD END;
  VAR b: BYTE; i: INTEGER; l: LONGINT; x: REAL; c: CHAR; narrow: SHORTCHAR; yes: BOOLEAN;
    s: ARRAY 4 OF CHAR; p, p2: P; r: Base; holder: RECORD p: P END;

  PROCEDURE Proper (VAR p: P);
  BEGIN RETURN 1 (*ERROR: only a function can return a value*)
  END Proper;

  PROCEDURE F (IN n: INTEGER): INTEGER;
  BEGIN
    FOR n := 0 TO 1 DO END; (*ERROR: n is an IN parameter*)
    RETURN; (*ERROR: function F must return a value*)
    RETURN l (*ERROR: cannot return LONGINT from F, whose result is INTEGER*)
  END F;

  PROCEDURE Silent (): INTEGER; (*ERROR: function Silent has no RETURN*)
    PROCEDURE Inner (): INTEGER;
    BEGIN RETURN 0
    END Inner;
  BEGIN HALT(1)
  END Silent;

BEGIN
  IF i THEN END; (*ERROR: expected BOOLEAN, found INTEGER*)
  IF yes THEN ELSIF p THEN END; (*ERROR: expected BOOLEAN, found P*)
  WHILE 1 DO END; (*ERROR: expected BOOLEAN*)
  REPEAT UNTIL c; (*ERROR: expected BOOLEAN*)

  CASE x OF 1: END; (*ERROR: expected an integer or a character, found REAL*)
  CASE yes OF TRUE: END; (*ERROR: found BOOLEAN*)
  CASE s OF "a": END; (*ERROR: found ARRAY 4 OF CHAR*)
  CASE i OF b: END; (*ERROR: must be a constant*)
  CASE i OF "a": END; (*ERROR: but the CASE is on INTEGER*)
  CASE c OF 1: END; (*ERROR: the label is INTEGER, but the CASE is on CHAR*)
  CASE c OF "ab": END; (*ERROR: the label is Shortstring*)
  CASE i OF 1, one: END; (*ERROR: the value 1 has a label already*)
  CASE i OF 5: | 1..9: END; (*ERROR: the value 5 has a label already*)
  CASE c OF "a".."m": | 6DX.."z": END; (*ERROR: the value "m" has a label already*)
  CASE i OF 5..2: END; (*ERROR: range of labels is empty*)
  CASE b OF 128: END; (*ERROR: 128 does not fit BYTE*)
  CASE narrow OF 100X: END; (*ERROR: does not fit SHORTCHAR*)

  FOR x := 0 TO 1 DO END; (*ERROR: expected an integer, found REAL*)
  FOR c := "a" TO "z" DO END; (*ERROR: expected an integer, found CHAR*)
  FOR one := 0 TO 1 DO END; (*ERROR: one is not a variable*)
  FOR i := 0.5 TO 1 DO END; (*ERROR: cannot count to or from REAL with i*)
  FOR i := 0 TO l DO END; (*ERROR: cannot count to or from LONGINT with i*)
  FOR b := 0 TO 128 DO END; (*ERROR: 128 does not fit BYTE*)
  FOR i := 0 TO 1 BY one - 1 DO END; (*ERROR: must not be zero*)
  FOR i := 0 TO 1 BY b DO END; (*ERROR: must be a constant*)
  FOR i := 0 TO 1 BY 0.5 DO END; (*ERROR: expected an integer*)

  WHILE yes DO EXIT END; (*ERROR: only possible inside a LOOP*)
  RETURN 1; (*ERROR: only a function can return a value*)

  WITH r: Base DO END; (*ERROR: r has no dynamic type*)
  WITH i: INTEGER DO END; (*ERROR: i has no dynamic type*)
  WITH p: Other DO END; (*ERROR: Other is not an extension of P*)
  WITH holder.p: Q DO END; (*ERROR: plain name of a variable*)
  WITH p: Q DO p := p2 END; (*ERROR: cannot assign P to p, which is Q*)
  WITH p: Q DO Proper(p) END; (*ERROR: must have exactly its type*)
  WITH p: Q DO p.n := 1
  ELSE p.n := 2 (*ERROR: P has no field or method n*)
  END;

  i; (*ERROR: i is INTEGER, not a procedure*)
  F(i); (*ERROR: its result must be used*)
  ODD(i) (*ERROR: its result must be used*)
END BadStatements.
