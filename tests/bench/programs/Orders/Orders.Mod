MODULE Orders;
  (* Maps of a base type, with boxed keys: books orders against articles, customers and their discounts. *)
  IMPORT In, Out, Random, Maps, Keys;

  CONST articles = 500; customers = 40;

  TYPE
    Article = POINTER TO RECORD (Maps.ObjectDesc) price, stock: INTEGER END;
    Customer = POINTER TO RECORD (Maps.ObjectDesc) owes: LONGINT END;
    Tally = POINTER TO RECORD (Maps.ObjectDesc) bought: INTEGER END;

  VAR catalogue, accounts, tallies: Maps.Map;

  PROCEDURE Book (who, what, amount: INTEGER);
    VAR article, customer, tally: Maps.Object; first: Tally;
  BEGIN
    article := catalogue.Get(Keys.Of(what)); customer := accounts.Get(Keys.Of(who));
    tally := tallies.Get(Keys.OfPair(who, what));
    IF tally = NIL THEN NEW(first); first.bought := 0; tally := first; tallies.Put(Keys.OfPair(who, what), tally) END;
    IF article(Article).stock < amount THEN INC(article(Article).stock, 1000) END;
    DEC(article(Article).stock, amount); INC(tally(Tally).bought, amount);
    INC(customer(Customer).owes, amount * article(Article).price - tally(Tally).bought MOD 8)
  END Book;

  PROCEDURE Run;
    VAR a: Article; c: Customer; o: Maps.Object; orders, i, r: INTEGER;
  BEGIN
    In.Open; In.Int(orders); catalogue := Maps.New(); accounts := Maps.New(); tallies := Maps.New();
    FOR i := 0 TO articles - 1 DO NEW(a); a.price := 10 + Random.Below(90); a.stock := 0; catalogue.Put(Keys.Of(i), a) END;
    FOR i := 0 TO customers - 1 DO NEW(c); c.owes := 0; accounts.Put(Keys.Of(i), c) END;
    FOR i := 1 TO orders DO
      r := Random.Below(articles * customers); Book(r MOD customers, r DIV customers, 1 + i MOD 4)
    END;
    o := accounts.Get(Keys.Of(7));
    Out.Int(o(Customer).owes, 0); Out.Ln; Out.Int(tallies.size, 0); Out.Ln
  END Run;

BEGIN
  Run
END Orders.
