MODULE NoFollowOn;
  (* Each mistake is reported once, however much depends on it. *)
  IMPORT Nowhere; (*ERROR: cannot find module Nowhere*)

  CONST size = unknown + 1; (*ERROR: unknown is not declared*)
    twice = 2 * size;

  TYPE
    Row = ARRAY twice OF INTEGER;
    Lost = POINTER TO Missing; (*ERROR: Missing is not declared*)
    Ext = POINTER TO RECORD (Nowhere.Base) own: INTEGER END;
    Holder = RECORD lost: Lost; thing: Missing END;

  VAR row: Row; lost: Lost; ext: Ext; h: Holder; thing: Missing; i: INTEGER; any: ANYPTR;
    call: PROCEDURE (m: Missing): Missing;

  PROCEDURE (l: Lost) Method, NEW;
  BEGIN l.field := 1
  END Method;

  PROCEDURE (e: Ext) Redefined;
  BEGIN e.Redefined^; e.inherited := e.own
  END Redefined;

  PROCEDURE F (m: Missing): Missing;
  BEGIN RETURN m.next
  END F;

  PROCEDURE Open (VAR a: ARRAY OF INTEGER);
  BEGIN a[0] := Missing.first
  END Open;

BEGIN
  row[size] := row[99] + LEN(row); Open(row); i := SIZE(Row) + SIZE(Holder);
  NEW(lost); lost.Method; lost^.x := h.lost.y; any := lost; lost := NIL;
  IF (lost = NIL) OR (lost = any) OR (any IS Lost) OR (ext = any) THEN h.thing[1] := thing^ END;
  WITH any: Lost DO any.z := 1 | any: Ext DO any.Inherited(1, 2) END;
  CASE thing OF size: | twice..3: END;
  CASE i OF size: | twice: END;
  FOR thing := size TO twice BY size DO INC(thing, -F(thing)) END;
  call := F; thing := call(i); i := ORD({size..twice}); Nowhere.Do(ext, Nowhere.x);
  i := TRUE (*ERROR: cannot assign BOOLEAN to i*)
END NoFollowOn.
