MODULE Shapes;
  (* The part of Driver that its plug-ins import. *)
  IMPORT Kernel, Out;

  CONST version* = 1;
  TYPE Shape* = POINTER TO EXTENSIBLE RECORD id*: INTEGER; next*: Shape END;
  VAR kept*: Shape; callback*: PROCEDURE (): INTEGER; bodies*, closes*: INTEGER;

  PROCEDURE (s: Shape) Area* (): INTEGER, NEW, EXTENSIBLE;
  BEGIN RETURN s.id
  END Area;

  PROCEDURE (s: Shape) Hidden (): INTEGER, NEW;
  BEGIN RETURN s.Area()
  END Hidden;

  PROCEDURE Churn*;
    VAR i: INTEGER; s: Shape; a: POINTER TO ARRAY OF INTEGER;
  BEGIN
    Kernel.Collect;
    FOR i := 1 TO 20000 DO NEW(s); s.id := -1; NEW(a, i MOD 20 + 1); a[0] := -1 END
  END Churn;

  PROCEDURE Report*;
    VAR s: Shape; sum: INTEGER;
  BEGIN
    Churn; s := kept; sum := 0;
    WHILE s # NIL DO INC(sum, s.Hidden()); s := s.next END;
    Out.Int(sum, 0);
    IF callback # NIL THEN Out.Int(callback(), 6) END;
    Out.Int(bodies, 6); Out.Int(closes, 6); Out.Ln
  END Report;

END Shapes.
