MODULE Squares;
  IMPORT Figures, Out;

  TYPE
    Square* = POINTER TO SquareDesc;
    SquareDesc* = RECORD (Figures.FigureDesc) side*: REAL END;
    Label* = POINTER TO ARRAY OF CHAR;

  VAR scale*: INTEGER; serial*: LONGINT; label*: Label;

  PROCEDURE (s: Square) Area* (): LONGREAL;
  BEGIN RETURN s.side * s.side * scale
  END Area;

  PROCEDURE Shout* (text: ARRAY OF CHAR);
  BEGIN text[0] := CAP(text[0]); Out.String(text); Out.Ln
  END Shout;

BEGIN scale := 1; serial := 5000000000; NEW(label, 8); COPY(Figures.title, label^)
END Squares.
