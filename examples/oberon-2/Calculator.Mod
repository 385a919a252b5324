(** Expression trees as extended records: each kind of node knows how to print and evaluate itself. *)
MODULE Calculator;
  IMPORT Out;

  TYPE
    Node = POINTER TO NodeDesc;
    NodeDesc = RECORD value: LONGINT END;
    Operation = POINTER TO OperationDesc;
    OperationDesc = RECORD (NodeDesc) symbol: CHAR; left, right: Node END;

  PROCEDURE (n: Node) Value (): LONGINT;
  BEGIN RETURN n.value
  END Value;

  PROCEDURE (n: Node) Print;
  BEGIN Out.Int(n.value, 0)
  END Print;

  PROCEDURE (n: Operation) Value (): LONGINT;
  BEGIN
    CASE n.symbol OF
      "+": RETURN n.left.Value() + n.right.Value()
    | "-": RETURN n.left.Value() - n.right.Value()
    | "*": RETURN n.left.Value() * n.right.Value()
    END
  END Value;

  PROCEDURE (n: Operation) Print;
  BEGIN Out.Char("("); n.left.Print; Out.Char(n.symbol); n.right.Print; Out.Char(")")
  END Print;

  (** The tree of a well-formed formula of numbers, +, -, * and parentheses. *)
  PROCEDURE Parse (formula: ARRAY OF CHAR): Node;
    VAR at: INTEGER;

    PROCEDURE^ Sum (): Node;

    PROCEDURE Factor (): Node;
      VAR node: Node;
    BEGIN
      IF formula[at] = "(" THEN INC(at); node := Sum(); INC(at)
      ELSE NEW(node);
        WHILE (formula[at] >= "0") & (formula[at] <= "9") DO
          node.value := 10 * node.value + ORD(formula[at]) - ORD("0"); INC(at)
        END
      END;
      RETURN node
    END Factor;

    PROCEDURE Extend (VAR tree: Node): Operation;
      VAR operation: Operation;
    BEGIN
      NEW(operation); operation.left := tree; operation.symbol := formula[at]; INC(at);
      tree := operation; RETURN operation
    END Extend;

    PROCEDURE Product (): Node;
      VAR tree: Node; last: Operation;
    BEGIN
      tree := Factor();
      WHILE formula[at] = "*" DO last := Extend(tree); last.right := Factor() END;
      RETURN tree
    END Product;

    PROCEDURE Sum (): Node;
      VAR tree: Node; last: Operation;
    BEGIN
      tree := Product();
      WHILE (formula[at] = "+") OR (formula[at] = "-") DO
        last := Extend(tree); last.right := Product()
      END;
      RETURN tree
    END Sum;

  BEGIN at := 0; RETURN Sum()
  END Parse;

  PROCEDURE Show (formula: ARRAY OF CHAR);
    VAR tree: Node;
  BEGIN tree := Parse(formula); tree.Print; Out.String(" = "); Out.Int(tree.Value(), 0); Out.Ln
  END Show;

BEGIN Show("1+2*3"); Show("(1+2)*3"); Show("100-20-3")
END Calculator.
