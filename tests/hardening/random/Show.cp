MODULE Show;
  (** What the random programs of arithmetic print with. *)
  IMPORT Out, SYSTEM;

  PROCEDURE Int* (x: LONGINT); BEGIN Out.Int(x, 0); Out.Char(" ") END Int;
  PROCEDURE Real* (x: REAL); BEGIN IF x = x THEN Int(SYSTEM.VAL(LONGINT, x)) ELSE Out.String("nan ") END END Real;
  PROCEDURE Set* (x: SET); BEGIN Int(ORD(x)) END Set;
  PROCEDURE Truth* (x: BOOLEAN); BEGIN IF x THEN Int(1) ELSE Int(0) END END Truth;
  PROCEDURE Narrow* (x: LONGINT): INTEGER; BEGIN RETURN SHORT(x) END Narrow;
END Show.
