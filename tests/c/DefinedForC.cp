MODULE DefinedForC; (* A procedure with a C name before its own takes the place of a weak C function. *)
  IMPORT SYSTEM, Out;
  PROCEDURE Work ["work"] (): INTEGER;

  PROCEDURE ["on_done"] Done (mark: SHORTCHAR; count: INTEGER): INTEGER;
  BEGIN Out.Char(mark); RETURN 2 * count
  END Done;

BEGIN Out.Int(Work(), 3); Out.Ln
END DefinedForC.
