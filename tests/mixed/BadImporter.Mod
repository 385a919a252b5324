(* What a module declares holds in every dialect that imports it. *)
MODULE BadImporter;
  IMPORT Figures, Squares, Tiles;

  TYPE
    Opened = RECORD (Figures.Sealed) END; (*ERROR: cannot be extended*)
    Blank = RECORD (Figures.FigureDesc) END; (*ERROR: must implement*)
    Named = RECORD (Figures.Nameless) END;
    Fancy = POINTER TO RECORD (Squares.SquareDesc) END;

  VAR figure: Figures.Figure; licensed: Figures.Licensed; text: ARRAY 8 OF CHAR; i: INTEGER; x: REAL;

  PROCEDURE (f: Fancy) Show; END Show; (*ERROR: final*)

BEGIN
  NEW(figure); (*ERROR: ABSTRACT*)
  NEW(licensed); (*ERROR: LIMITED*)
  Tiles.visits := 0; (*ERROR: read-only*)
  Figures.shown := 0; (*ERROR: read-only*)
  text := Figures.arrow; (*ERROR: cannot assign String to text*)
  Figures.Measure(text, i); (*ERROR: SYSTEM.CHAR16*)
  x := Figures.third (*ERROR: Figures.third does not fit REAL*)
END BadImporter.
