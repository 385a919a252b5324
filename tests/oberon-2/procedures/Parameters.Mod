(* Sections 10 and 10.1 *)
MODULE Parameters;
  IMPORT Out;

  TYPE
    Name = ARRAY 8 OF CHAR; Point = RECORD x: INTEGER END; Spot = RECORD (Point) y: INTEGER END;
    Mapping = PROCEDURE (n: INTEGER): INTEGER;

  VAR name: Name; spot: Spot; table: ARRAY 2, 3 OF INTEGER; n: INTEGER; map: Mapping;

  PROCEDURE ^ IsOdd (number: INTEGER): BOOLEAN;

  PROCEDURE IsEven (n: INTEGER): BOOLEAN;
  BEGIN RETURN (n = 0) OR IsOdd(n - 1)
  END IsEven;

  PROCEDURE IsOdd (n: INTEGER): BOOLEAN;
  BEGIN RETURN (n # 0) & IsEven(n - 1)
  END IsOdd;

  (* A value parameter is a copy, whatever happens to the argument meanwhile. *)
  PROCEDURE Copies (fixed: Name; open: ARRAY OF CHAR; point: Point);
  BEGIN
    name[0] := "?"; spot.x := -1;
    ASSERT((fixed = "abc") & (open = "abc") & (point.x = 1));
    fixed[1] := "!"; open[2] := "!"; point.x := 7
  END Copies;

  PROCEDURE Aliases (VAR a, b: INTEGER);
  BEGIN a := 1; b := 2; ASSERT((a = 2) & (n = 2))
  END Aliases;

  PROCEDURE Length (text: ARRAY OF CHAR): INTEGER;
  BEGIN text[0] := "*"; RETURN LEN(text)
  END Length;

  PROCEDURE Sum (VAR rows: ARRAY OF ARRAY OF INTEGER): INTEGER;
    VAR i, total: INTEGER;

    PROCEDURE AddRow (row: ARRAY OF INTEGER);
      VAR j: INTEGER;

      PROCEDURE Add;
      BEGIN INC(total, row[j]); rows[i, j] := 0;
        IF j < LEN(rows, 1) - 1 THEN INC(j); Add END
      END Add;

    BEGIN Add
    END AddRow;

  BEGIN FOR i := 0 TO LEN(rows) - 1 DO AddRow(rows[i]) END; RETURN total
  END Sum;

  (* Each activation has its own variables, and an inner procedure finds the right ones. *)
  PROCEDURE Digits (depth: INTEGER): INTEGER;
    PROCEDURE Inner (): INTEGER;
    BEGIN IF depth = 0 THEN RETURN 0 END; RETURN Digits(depth - 1) * 10 + depth
    END Inner;
  BEGIN RETURN Inner()
  END Digits;

  PROCEDURE Choose (): Mapping;
  BEGIN RETURN Digits
  END Choose;

  PROCEDURE Apply (f: PROCEDURE (k: INTEGER): INTEGER; x: LONGREAL): LONGREAL;
  BEGIN RETURN f(2) + x
  END Apply;

BEGIN
  ASSERT(IsEven(10) & IsOdd(7));
  name := "abc"; spot.x := 1; Copies(name, name, spot); ASSERT((name = "?bc") & (spot.x = -1));
  spot.x := 1; Copies("abc", "abc", spot);
  Aliases(n, n);
  ASSERT((Length("") = 1) & (Length("x") = 2) & (Length(41X) = 2) & (Length(name) = 8));
  table[0, 0] := 1; table[1, 2] := 20; ASSERT(Sum(table) = 21); ASSERT(Sum(table) = 0);
  map := Choose(); ASSERT(map(4) = 1234); ASSERT(Apply(map, n) = 14); ASSERT(Apply(Digits, 0.5) = 12.5);
  Out.String("passed"); Out.Ln()
END Parameters.
