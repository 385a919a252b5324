MODULE Zoo;
  IMPORT Out;
  TYPE
    Animal* = POINTER TO AnimalDesc;
    AnimalDesc* = ABSTRACT RECORD name*: ARRAY 8 OF CHAR; legs-: INTEGER; secret: INTEGER END;
    Bird* = POINTER TO RECORD (Animal) span*: REAL; next*: Animal END;
    Stone* = POINTER TO RECORD END;
    Ticket* = POINTER TO LIMITED RECORD END;
    Mortal* = POINTER TO RECORD END;
    Hidden = POINTER TO RECORD (Animal) END;
  VAR
    count*: INTEGER; limit-: INTEGER; private: INTEGER;
    first*, odd*: Animal;
    grid*: POINTER TO ARRAY OF ARRAY OF SHORTINT;
    all*: RECORD
      b*: BOOLEAN; c*: SHORTCHAR; y*: BYTE; l*: LONGINT; r*: SHORTREAL; s*: SET; t*: ARRAY 4 OF SHORTCHAR
    END;
    fixed-: RECORD x*: INTEGER END;
    hook*: PROCEDURE (x: REAL): REAL;
    buried-: INTEGER;

  PROCEDURE (m: Mortal) FINALIZE-;
  BEGIN INC(buried)
  END FINALIZE;

  PROCEDURE Feed*;
  BEGIN INC(count)
  END Feed;

  PROCEDURE Half* (x: REAL): REAL;
  BEGIN RETURN x / 2
  END Half;

  PROCEDURE Measure* (IN a: AnimalDesc; IN g: ARRAY OF ARRAY OF SHORTINT; flag: BOOLEAN; VAR n: INTEGER): LONGINT;
  BEGIN n := LEN(g) * 10 + LEN(g, 1); RETURN g[1, 2] * 100 + a.legs
  END Measure;

  PROCEDURE Say* (IN s: ARRAY OF CHAR; t: ARRAY OF SHORTCHAR; n: SHORTINT);
  BEGIN Out.String(s + LONG(t$)); Out.Int(n, 4); Out.Ln
  END Say;

  PROCEDURE Init;
    VAR b: Bird; h: Hidden;
  BEGIN
    NEW(b); b.name := "wren"; b.legs := 2; b.span := 0.25; b.next := b; first := b; NEW(h); odd := h;
    NEW(grid, 2, 3); grid[1, 2] := -7; limit := 9
  END Init;

BEGIN Init
END Zoo.
