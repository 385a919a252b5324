MODULE Client;
  (* Chapter 11, and export in chapters 4, 6.3 and 10.2. *)
  IMPORT Left, Right, S := Supplier, Again := Supplier, Out;

  TYPE
    Mine = RECORD (S.Item) private: CHAR END;
    Worker = POINTER TO RECORD (S.Service) END;

  VAR mine: Mine; worker: Worker; row: ARRAY S.limit OF CHAR; Supplier: INTEGER;

  PROCEDURE (VAR m: Mine) Private, NEW;
  BEGIN m.private := "x"
  END Private;

  PROCEDURE (w: Worker) Work (): INTEGER;
  BEGIN RETURN 7
  END Work;

  PROCEDURE Sum (IN tokens: ARRAY OF S.TokenDesc; VAR one: S.TokenDesc);
  END Sum;

BEGIN
  Out.String("Client loaded"); Out.Ln;
  ASSERT((LEN(row) = 3) & (S.name = "supplier") & (Right.Id(Left.token) = 1));
  S.count := 10; ASSERT((S.NewToken().id = 11) & (Again.count = 11));
  mine.shown := 1; mine.Touch; ASSERT((mine.Touches() = 1) & (mine.private = 0X));
  mine.Private; ASSERT((mine.Touches() = 1) & (mine.private = "x"));
  S.item.link.free := 5; S.item.link.Touch; ASSERT(S.item.link.Touches() + S.item.Touches() = 1);
  NEW(worker); S.service := worker; ASSERT(S.Serve() = 7);
  WITH S.service: Worker DO worker := S.service END
CLOSE
  Out.String("Client closed"); Out.Ln
END Client.
