MODULE Order;
  (* Evaluation goes left to right, and each designator is evaluated once. *)
  IMPORT Out;

  TYPE
    Row = ARRAY 4 OF INTEGER;
    Cell = POINTER TO RECORD n: INTEGER END;
    Text = POINTER TO ARRAY OF CHAR;
    Action = PROCEDURE (a, b: INTEGER);

  VAR v: INTEGER; row: Row; grid: POINTER TO ARRAY OF ARRAY OF INTEGER; sets: ARRAY 4 OF SET;
    cell: Cell; cells: ARRAY 4 OF Cell; word: ARRAY 8 OF CHAR;

  PROCEDURE N (n: INTEGER): INTEGER;
  BEGIN Out.Int(n, 2); RETURN n
  END N;

  PROCEDURE Line (IN what: ARRAY OF CHAR);
  BEGIN Out.String(" " + what); Out.Ln
  END Line;

  PROCEDURE Two (a, b: INTEGER);
  END Two;

  PROCEDURE (c: Cell) Two (a, b: INTEGER), NEW;
  END Two;

  PROCEDURE Chosen (n: INTEGER): Action;
  BEGIN RETURN Two
  END Chosen;

  PROCEDURE Change (): INTEGER;
  BEGIN INC(v); INC(row[0]); RETURN 0
  END Change;

  PROCEDURE Rename (): Text;
    VAR t: Text;
  BEGIN word := "new"; NEW(t, 4); t^ := "old"; RETURN t
  END Rename;

  PROCEDURE First (copy: Row; ignored: INTEGER): INTEGER;
  BEGIN RETURN copy[0]
  END First;

  PROCEDURE IsOld (copy: ARRAY OF CHAR; ignored: Text): BOOLEAN;
  BEGIN RETURN copy = "old"
  END IsOld;

BEGIN
  v := N(1) + N(2) * N(3) - MAX(N(4), N(5)); Line("operands");
  Two(N(1), N(2)); Line("arguments");
  NEW(cells[N(1)]); cells[1].Two(N(2), N(3)); Line("NEW");
  cells[N(1)].Two(N(2), N(3)); Line("receiver");
  Chosen(N(1))(N(2), N(3)); Line("procedure");
  NEW(grid, N(3), N(4)); Line("lengths");
  grid[N(1), N(2)] := N(3); Line("assignment");
  INC(row[N(1)], N(2)); INCL(sets[N(3)], N(4)); Line("INC and INCL");
  ASSERT(N(1) IN {N(0)..N(2), N(3)}); Line("set");
  CASE N(1) OF 0: | 2..1000: | 1: END; Line("CASE");
  FOR v := N(1) TO N(2) DO END; Line("FOR, whose limit comes first");

  v := 1; ASSERT(v + Change() = 1); ASSERT(Change() + v = 3);
  v := 1; row[v] := 9 + Change(); ASSERT(row[1] = 9);
  row[0] := 5; ASSERT(First(row, Change()) = 5);
  word := "old"; ASSERT(word + Rename()^ + word = "oldoldnew");
  word := "old"; ASSERT(word = Rename()^);
  word := "old"; ASSERT(IsOld(word, Rename()))
END Order.
