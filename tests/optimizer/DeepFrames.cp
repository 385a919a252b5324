MODULE DeepFrames;
  (* If all these objects were in the frame, the recursion would overflow the stack. *)
  IMPORT Out;

  TYPE Row = POINTER TO ARRAY 120 OF INTEGER;

  PROCEDURE Descend (depth: INTEGER): INTEGER;
    VAR a, b, c, d, e, f: Row; k: INTEGER;
  BEGIN
    IF depth = 0 THEN RETURN 0 END;
    NEW(a); NEW(b); NEW(c); NEW(d); NEW(e); NEW(f);
    k := depth MOD 120;
    a[k] := 1; b[k] := 1; c[k] := 1; d[k] := 1; e[k] := 1; f[k] := 1;
    k := a[7] + b[7] + c[7] + d[7] + e[7] + f[7];
    RETURN (k + Descend(depth - 1)) MOD 100000
  END Descend;

BEGIN
  Out.Int(Descend(36000), 0); Out.Ln
END DeepFrames.
