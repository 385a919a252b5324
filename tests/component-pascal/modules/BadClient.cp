MODULE BadClient;
  IMPORT S := Supplier, Left,
    BadClient, (*ERROR: cannot import itself*)
    Out, Out, (*ERROR: Out is declared twice*)
    Rigth; (*ERROR: did you mean Right?*)

  TYPE
    Forged = RECORD (S.TokenDesc) END; (*ERROR: only its own module can extend it*)
    Tokens = ARRAY 2 OF S.TokenDesc; (*ERROR: only its own module can allocate*)
    Holder = RECORD t: S.TokenDesc END; (*ERROR: only its own module can allocate*)
    Opened = RECORD (S.Closed) END; (*ERROR: ABSTRACT method Inside*)
    Mine = RECORD (S.Item) fixed: CHAR END; (*ERROR: fixed is declared already*)
    Worker* = POINTER TO RECORD (S.Service) END;
    Alias = S.Item;

  VAR i: INTEGER; item: S.Item; token: S.Token; tokens: POINTER TO ARRAY OF S.TokenDesc;
    hidden: S.Hidden; (*ERROR: Hidden is not exported by module Supplier*)
    desc: S.TokenDesc; (*ERROR: only its own module can allocate*)

  PROCEDURE (VAR a: Alias) Added, NEW; END Added; (*ERROR: in its own module*)
  PROCEDURE (w: Worker) Work (): INTEGER; BEGIN RETURN 0 END Work; (*ERROR: must be exported*)
  PROCEDURE Copy (t: S.TokenDesc); END Copy; (*ERROR: only its own module can allocate*)
  PROCEDURE CopyAll (t: ARRAY OF S.TokenDesc); END CopyAll; (*ERROR: only its own module can allocate*)
  PROCEDURE Set (OUT n: INTEGER); END Set;

BEGIN
  i := S.secret; (*ERROR: secret is not exported*)
  i := S.limt; (*ERROR: did you mean limit?*)
  i := Supplier.limit; (*ERROR: module Supplier is imported as S*)
  i := Left.Supplier.limit; (*ERROR: Supplier is not exported by module Left*)
  Strings.IntToString(i); (*ERROR: add it to the IMPORT list*)
  Rigth.Id(i);
  i := item.private; (*ERROR: private of Supplier.Item is not exported*)
  item.Private; (*ERROR: Private of Supplier.Item is not exported*)
  item.fixed := 0; (*ERROR: field fixed is read-only*)
  NEW(item.link); (*ERROR: field link is read-only*)
  S.item.free := 0; (*ERROR: Supplier.item is read-only*)
  S.row[0] := 0; (*ERROR: Supplier.row is read-only*)
  INC(S.row[0]); (*ERROR: read-only*)
  Set(item.fixed); (*ERROR: read-only*)
  S.item.Touch; (*ERROR: read-only*)
  i := S.service.Work(); (*ERROR: implement-only*)
  NEW(token); (*ERROR: only its own module can allocate*)
  NEW(tokens, 2) (*ERROR: only its own module can allocate*)
END BadClient.
