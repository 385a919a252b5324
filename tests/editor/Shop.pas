program Shop(output);
import procedure sell(count: integer; var left: integer); external; end;
type
  Goods = record
    price: real; { In euros. }
    code: char
  end;
var item: ^Goods; rest: integer;
begin new(item);
  with item^ do price := 2.5;
  SELL(1, rest);
  writeln(item^.price, rest)
end.
