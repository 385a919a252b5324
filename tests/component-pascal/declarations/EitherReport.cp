MODULE EitherReport;
  (* What only one of the two reports allows, and corners that neither spells out. *)
  IMPORT Out;

  TYPE
    Base* = POINTER TO BaseDesc;
    BaseDesc* = EXTENSIBLE RECORD n: INTEGER END;
    Ext* = POINTER TO RECORD (BaseDesc) END;
    Sealed = LIMITED RECORD END;
    Unsealed = RECORD (Sealed) END;
    Plan* = ABSTRACT RECORD END;
    Action = PROCEDURE (): INTEGER;

  VAR base: Base; ext: Ext; u, v: Unsealed; action: Action; b: BYTE; i: INTEGER; l: LONGINT;
    row: ARRAY 2 OF INTEGER; links: ARRAY 2 OF Base; nothing: POINTER TO ARRAY 3 OF CHAR;

  PROCEDURE (VAR p: Plan) Hidden, NEW, ABSTRACT;
  PROCEDURE^ (b: Base) Twice (): INTEGER;

  PROCEDURE (e: Ext) Value* (): INTEGER;
  BEGIN RETURN 7
  END Value;

  PROCEDURE (b: Base) Value- (): INTEGER, NEW, EXTENSIBLE;
  BEGIN RETURN b.n
  END Value;

  PROCEDURE (b: Base) Twice (): INTEGER, NEW;
  BEGIN RETURN 2 * b.Value()
  END Twice;

  PROCEDURE (VAR b: BaseDesc) Kind (): INTEGER, NEW;
  BEGIN IF b IS BaseDesc THEN RETURN b.n ELSE RETURN -1 END
  END Kind;

  PROCEDURE Copied (b: BaseDesc): INTEGER;
  BEGIN INC(b.n); RETURN b.Kind()
  END Copied;

  PROCEDURE One (): INTEGER;
  BEGIN RETURN 1
  END One;

  PROCEDURE Inputs (IN n: LONGINT; IN p: Base; IN f: Action; IN c: CHAR): LONGINT;
  BEGIN RETURN n + p.n + f() + ORD(c)
  END Inputs;

  PROCEDURE Renew (VAR e: Ext);
  BEGIN NEW(e); e.n := 9
  END Renew;

  PROCEDURE Keep (OUT numbers: ARRAY OF INTEGER; OUT links: ARRAY OF Base);
  END Keep;

BEGIN
  NEW(ext); ext.n := 2; base := ext; u := v;
  ASSERT((base.Twice() = 14) & (Copied(base^) = 3) & (base.n = 2));
  b := 4; ASSERT((Inputs(b, ext, One, "A") = 72) & (Inputs(b + 1, base, One, 0X) = 8));
  Renew(base(Ext)); ASSERT(base.n = 9); base(Ext) := ext; ASSERT(base = ext);
  action := One; ASSERT(action = One);
  i := 257; l := 100000001L; INC(b, i); DEC(i, l); ASSERT((b = 5) & (i = 256));
  row[1] := 3; links[1] := base; Keep(row, links); ASSERT((row[1] = 3) & (links[1] = base));
  WITH | base: Ext DO i := 0 | END; ASSERT((i = 0) & (LEN(nothing) = 3));
  Out.String("passed"); Out.Ln
END EitherReport.
