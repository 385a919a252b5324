MODULE Figures;
  IMPORT Out;

  CONST title* = "figures"; arrow* = "→"; third* = 1 / 3;

  TYPE
    Figure* = POINTER TO FigureDesc;
    FigureDesc* = ABSTRACT RECORD sides*: INTEGER END;
    Sealed* = RECORD x*: INTEGER END;
    Nameless* = POINTER TO EXTENSIBLE RECORD END;
    Licensed* = POINTER TO LIMITED RECORD END;

  VAR wide*: ARRAY 4 OF CHAR; shown-: INTEGER;

  PROCEDURE (f: Figure) Area* (): REAL, NEW, ABSTRACT;

  PROCEDURE (f: Figure) Show*, NEW;
  BEGIN INC(shown); Out.String("area "); Out.Int(ENTIER(f.Area()), 0); Out.Ln
  END Show;

  PROCEDURE Measure* (IN text: ARRAY OF CHAR; OUT length: INTEGER);
  BEGIN length := LEN(text$)
  END Measure;

  PROCEDURE Narrow* (IN text: ARRAY OF SHORTCHAR): INTEGER;
  BEGIN RETURN LEN(text$)
  END Narrow;

END Figures.
