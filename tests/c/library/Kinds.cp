MODULE Kinds;
  IMPORT SYSTEM, Out;

  CONST limit* = -5; title* = 'say "why?"'; half* = 0.5;

  TYPE
    Point* = RECORD [untagged] x*, y*: REAL END;
    Tight* = RECORD [noalign] char*: SHORTCHAR; int*: INTEGER END;
    Either* = RECORD [union] whole*: INTEGER; bytes*: ARRAY 4 OF BYTE END;
    Shape* = EXTENSIBLE RECORD origin*: Point END;
    Box* = RECORD (Shape) tight*: Tight; either*: Either END;
    Node* = POINTER TO RECORD value: INTEGER; next: Node END;
    Map* = PROCEDURE (x: INTEGER): INTEGER;
    Printer* = PROCEDURE (IN s: ARRAY OF CHAR);

  VAR started: INTEGER;

  PROCEDURE Starts* (): INTEGER;
  BEGIN RETURN started
  END Starts;

  PROCEDURE Small* (b: BYTE; c: CHAR; negate: BOOLEAN): SHORTINT;
  BEGIN IF negate THEN RETURN SHORT(-b) ELSE RETURN SHORT(ORD(c) DIV 2) END
  END Small;

  PROCEDURE Corner* (IN m: ARRAY OF ARRAY OF REAL; OUT rows: INTEGER): REAL;
  BEGIN rows := LEN(m); RETURN m[LEN(m) - 1, LEN(m, 1) - 1]
  END Corner;

  PROCEDURE [ccall] Flip* (p: Point; by: BYTE): Point;
  BEGIN p.x := by * p.x; RETURN p
  END Flip;

  PROCEDURE Sum* (b: Box): INTEGER;
  BEGIN RETURN SHORT(ENTIER(b.origin.y)) + b.tight.int + b.either.bytes[0]
  END Sum;

  PROCEDURE IsBox* (VAR a, b: Shape; n: INTEGER): BOOLEAN;
  BEGIN RETURN (a IS Box) OR (b IS Box) OR (n # 3)
  END IsBox;

  PROCEDURE Push* (VAR list: Node; value: INTEGER);
    VAR n: Node; garbage: POINTER TO ARRAY OF INTEGER;
  BEGIN NEW(garbage, 4000); NEW(n); n.value := value + garbage[value]; n.next := list; list := n
  END Push;

  PROCEDURE Total* (list: Node; map: Map): INTEGER;
    VAR sum: INTEGER;
  BEGIN
    sum := 0;
    WHILE list # NIL DO INC(sum, map(list.value)); list := list.next END;
    RETURN sum
  END Total;

  PROCEDURE LeftOut* (p: Printer);
  END LeftOut;

BEGIN
  INC(started)
CLOSE
  Out.String("passed"); Out.Ln
END Kinds.
