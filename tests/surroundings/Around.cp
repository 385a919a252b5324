MODULE Around;
  (* For SurroundingsTest: Around ACTION [FILE] *)
  IMPORT Args, Files, Out;
  TYPE
    Node = POINTER TO RECORD next: Node; n: LONGINT END;
    Row = POINTER TO ARRAY OF INTEGER;
    Cube = POINTER TO ARRAY OF ARRAY OF ARRAY OF INTEGER;
  VAR action: ARRAY 16 OF CHAR; name: Files.Name; list, spare: Node;
    cubes: ARRAY 50 OF Cube; rows: ARRAY 4 OF Row;

  PROCEDURE Push (n: INTEGER);
    VAR node: Node;
  BEGIN NEW(node); node.n := n; node.next := list; list := node
  END Push;

  (* The cubes come from the free list that the other arrays have filled, with a longer header. *)
  PROCEDURE Churn;
    VAR i: INTEGER; other: Row; node: Node;
  BEGIN
    FOR i := 0 TO 999 DO Push(i) END;
    FOR i := 0 TO 2999999 DO
      NEW(other, 12); other[2] := -1;
      IF (i < 50) & ODD(i) THEN NEW(cubes[i], 2, 2, 2); cubes[i][0, 0, 0] := i END;
      rows[i MOD 4] := other; NEW(spare)
    END;
    FOR i := 1 TO 49 BY 2 DO ASSERT(cubes[i][0, 0, 0] = i) END;
    node := list.next;
    FOR i := 998 TO 0 BY -1 DO ASSERT(node.n = i); node := node.next END
  END Churn;

  PROCEDURE Sizes;
    VAR i: INTEGER;
  BEGIN
    FOR i := 0 TO 9999 DO NEW(rows[i MOD 4], 200 + i * 7 MOD 3000) END
  END Sizes;

  PROCEDURE List;
    VAR at: Files.Locator; info: Files.FileInfo;
  BEGIN
    at := Files.dir.This(name); info := Files.dir.FileList(at);
    WHILE info # NIL DO
      ASSERT(Files.dir.Old(at, info.name, Files.shared) # NIL);
      Out.Int(info.length, 3); Out.Int(info.modified.year, 5); info := info.next
    END
  END List;

  PROCEDURE Do;
    VAR f: Files.File; w: Files.Writer;
  BEGIN
    IF action = "churn" THEN Churn
    ELSIF action = "spin" THEN LOOP Push(0); list := NIL END
    ELSIF action = "grow" THEN LOOP Push(0) END
    ELSIF action = "sizes" THEN Sizes
    ELSIF action = "list" THEN List
    ELSE
      f := Files.dir.Old(Files.dir.This(""), name, Files.exclusive);
      IF action = "length" THEN Out.Int(f.Length(), 0) ELSE w := f.NewWriter(NIL); w.WriteByte(1) END
    END
  END Do;

BEGIN Args.Get(1, action); Args.Get(2, name); Do
END Around.
