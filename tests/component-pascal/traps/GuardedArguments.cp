MODULE GuardedArguments;
  (* A variable parameter stands for a pointer of a base type, which the callee changes by its own name. *)
  IMPORT In;

  TYPE
    Base = POINTER TO EXTENSIBLE RECORD END;
    Wide = POINTER TO RECORD (Base) n: INTEGER END;

  VAR word: ARRAY 32 OF CHAR; shared: Base; any: ANYPTR; wide: Wide;

  PROCEDURE Write (VAR w: Wide);
  BEGIN NEW(shared); w.n := 1 (*TRAP write: GuardedArguments.Base^ is not an extension of GuardedArguments.Wide^*)
  END Write;

  PROCEDURE Read (IN w: Wide);
    PROCEDURE Inner;
    BEGIN wide := w (*TRAP read: is not an extension*)
    END Inner;
  BEGIN NEW(shared); Inner
  END Read;

  PROCEDURE Both (VAR w: Wide; VAR b: Base);
  BEGIN NEW(b); w.n := 1 (*TRAP both: is not an extension*)
  END Both;

  PROCEDURE Local;
    VAR own: Base;
  BEGIN own := wide; Both(own(Wide), own)
  END Local;

  PROCEDURE Result (OUT w: Wide);
  BEGIN NEW(shared); w.n := 1 (*TRAP out: is not an extension*)
  END Result;

BEGIN
  In.Name(word); NEW(wide); shared := wide;
  IF word = "write" THEN Write(shared(Wide))
  ELSIF word = "read" THEN WITH shared: Wide DO Read(shared) END
  ELSIF word = "both" THEN Local
  ELSIF word = "out" THEN Result(shared(Wide))
  END
END GuardedArguments.
