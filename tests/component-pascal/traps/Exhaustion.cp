MODULE Exhaustion;
  IMPORT In, Out;

  TYPE Vast = ARRAY 4000H, 4000H, 4000H OF LONGINT;

  VAR word: ARRAY 32 OF CHAR; n: INTEGER; vast: POINTER TO Vast; bytes: POINTER TO ARRAY OF BYTE;
    cube: POINTER TO ARRAY OF ARRAY OF ARRAY OF LONGINT;

  PROCEDURE Endless (n: INTEGER): INTEGER; BEGIN RETURN Endless(n + 1) END Endless; (*TRAP endless: stack overflow*)

  PROCEDURE Large; VAR a: ARRAY 50000000 OF CHAR; BEGIN In.Name(a); Out.String(a) END Large; (*TRAP frame: stack overflow*)

  PROCEDURE Copy (a: ARRAY OF BYTE): INTEGER;
  BEGIN INC(a[n]); RETURN a[n] + bytes[n]
  END Copy; 

  PROCEDURE Deep (n: INTEGER): INTEGER;
  BEGIN IF n = 0 THEN RETURN 0 ELSE RETURN Deep(n - 1) MOD 1000003 + 1 END
  END Deep;

BEGIN
  In.Name(word); n := 40000000H;
  IF word = "endless" THEN Out.Int(Endless(0), 0)
  ELSIF word = "frame" THEN Large
  ELSIF word = "open" THEN NEW(cube, n, n, n); Out.Int(cube[1, 2, 3], 0) (*TRAP open: out of memory*)
  ELSIF word = "fixed" THEN NEW(vast); Out.Int(vast[1, 2, 3], 0) (*TRAP fixed: out of memory*)
  ELSE
    (* Neither deep recursion nor a value parameter larger than the stack is too much. *)
    Out.Int(Deep(500000), 0); NEW(bytes, 70000000); n := 5; Out.Int(Copy(bytes), 2); Out.Ln
  END
END Exhaustion.
