MODULE List;
  IMPORT Out;

  TYPE Node = POINTER TO RECORD value: INTEGER; next: Node END;

  VAR first, node: Node; i: INTEGER;

BEGIN
  FOR i := 1 TO 3 DO NEW(node); node.value := i; node.next := first; first := node END;
  WHILE node # NIL DO Out.Int(node.value, 2); node := node.next END;
  Out.Ln
END List.
