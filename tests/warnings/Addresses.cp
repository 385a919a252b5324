MODULE Addresses; (* No address goes into a 32-bit integer, or comes out of one, in silence. *)
  IMPORT SYSTEM, Services;
  TYPE Node = POINTER TO Cell; Cell = RECORD key: INTEGER END;
  VAR node: Node; cell: Cell; i: INTEGER; at: SYSTEM.ADDRESS;

  PROCEDURE Visit (VAR any: ANYREC); END Visit;

BEGIN
  i := SYSTEM.VAL(INTEGER, node); (*WARNING: keep addresses and type tags in SYSTEM.ADDRESS*)
  node := SYSTEM.VAL(Node, i); (*WARNING: this INTEGER has only 32 bits*)
  i := SHORT(SYSTEM.ADR(cell) + 4); (*WARNING: only 32 bits*)
  i := SYSTEM.VAL(INTEGER, SYSTEM.TYP(cell)); (*WARNING: only 32 bits*)
  i := SHORT(at + 8); (*WARNING: only 32 bits*)
  i := SYSTEM.VAL(INTEGER, Services.AdrOf(cell)); (*WARNING: only 32 bits*)
  INC(i, SYSTEM.ADR(cell)); (*WARNING: only 32 bits*)
  SYSTEM.GET(i + 4, cell.key); (*WARNING: only 32 bits*)
  SYSTEM.MOVE(at, i, 4); (*WARNING: only 32 bits*)
  SYSTEM.GET(SYSTEM.TYP(cell) - 4, at); (*WARNING: type descriptors*)
  Visit(SYSTEM.THISRECORD(at, i)); (*WARNING: only 32 bits*)
  i := SHORT(SYSTEM.ADR(cell.key) - SYSTEM.ADR(cell)); i := SHORT(SYSTEM.ADR(cell) MOD 4096); i := SHORT(at - SYSTEM.ADR(cell));
  at := SYSTEM.VAL(SYSTEM.ADDRESS, node); SYSTEM.PUT(at + i, i); SYSTEM.GET(1000H, i); node := SYSTEM.VAL(Node, 0)
END Addresses.
