Text above the heading isn't read, even if it names a MODULE (* or has a comment *).
<* MAIN+ *>
MODULE Ported;
  (* What code for other compilers relies on, and gets with --permissive. *)
  IMPORT SYSTEM, Out;
  <* PUSH; Title := "*> IF" *>
  CONST spares- = 0; stem = "rain"; word = stem + "bow" + 21X;
  TYPE
    Tool = RECORD END; Saw = RECORD (Tool) teeth: INTEGER END; Sharp = POINTER TO Saw;
    Grid = ARRAY 2, 3 OF INTEGER; Step = PROCEDURE (n: INTEGER): INTEGER;
  VAR
    tool: POINTER TO Tool; saw: Sharp; old: ARRAY 2, 3 OF INTEGER; new: Grid; none: ARRAY spares OF INTEGER;
    tag: ARRAY 3 OF CHAR; copy: ARRAY 8 OF CHAR; big: HUGEINT; i, calls: INTEGER; zero: LONGREAL; step: Step;

  PROCEDURE Count (): INTEGER;
  BEGIN INC(calls); RETURN calls
  END Count;

  PROCEDURE Bump (VAR grid: Grid);
  BEGIN INC(grid[1, 2])
  END Bump;

  PROCEDURE Choose (shared: INTEGER);
    PROCEDURE Grow; BEGIN INC(shared) END Grow;
    PROCEDURE Twice (n: INTEGER): INTEGER; BEGIN RETURN 2 * n END Twice;
    PROCEDURE Triple (n: INTEGER): INTEGER;
      PROCEDURE Sum (): INTEGER; BEGIN RETURN n + Twice(n) END Sum;
    BEGIN RETURN Sum()
    END Triple;
  BEGIN Grow; step := Triple; Out.Int(Triple(shared), 0)
  END Choose;

BEGIN
  Choose(1); Out.Int(step(4), 3); Out.Char(" "); Out.String(word); Out.Ln;
  saw := tool(Sharp); ASSERT(saw = NIL);
  NEW(saw); saw.teeth := 24; tool := saw; ASSERT((tool^ IS Saw) & (tool^(Saw).teeth = 24));
  old[1, 2] := 7; Bump(old); new := old; ASSERT(new[1, 2] = 8);
  Count; Count(); ASSERT(calls = 2);
  i := 1; CASE i OF 0: HALT(1) | 1 .. spares: HALT(2) ELSE END; ASSERT(LEN(none) = 0);
  i := 33; ASSERT(~(i IN {1}) & ~(-i IN {0 .. 31}) & ~(33 IN {1}));
  ASSERT((1 / zero > MAX(LONGREAL)) & (zero / zero # zero / zero) & (1.0 / 0.0 > MAX(REAL)));
  tag[0] := "x"; tag[1] := "y"; tag[2] := "z"; COPY(tag, copy);
  ASSERT((tag > "m") & (tag = "xyz") & (tag < "xyz!") & (tag = tag) & (copy = "xyz"));
  big := 100000; big := big * big; Out.Int(big, 0); i := LONG(tag[0]); Out.Int(i, 4); Out.Ln;
  none[i - 120] := 0 (*TRAP: outside an empty array*)
END Ported.
