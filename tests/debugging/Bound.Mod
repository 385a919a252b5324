MODULE Bound;
  (* Type-bound procedures and Oberon-2's sizes, for Bound.gdb. *)
  TYPE
    Account = RECORD balance: LONGINT; owner: ARRAY 6 OF CHAR END;
    Savings = RECORD (Account) rate: REAL END;
  VAR savings: Savings; note: POINTER TO ARRAY OF CHAR;

  PROCEDURE (VAR account: Account) Pay (amount: SHORTINT; reason: ARRAY OF CHAR);
    VAR before: LONGINT;
  BEGIN
    before := account.balance;
    reason[0] := "R";
    INC(account.balance, amount)
  END Pay;

BEGIN
  savings.owner := "club"; savings.rate := 0.25; savings.balance := 100;
  NEW(note, 5); COPY("rent", note^);
  savings.Pay(-30, note^);
  savings.rate := 0
END Bound.
