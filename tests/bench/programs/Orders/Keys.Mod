MODULE Keys;
  (** Numbers, and pairs of them, as keys of maps. *)
  IMPORT Maps;

  TYPE
    Number = POINTER TO RECORD (Maps.ObjectDesc) value: INTEGER END;
    Pair = POINTER TO RECORD (Maps.ObjectDesc) first, second: INTEGER END;

  PROCEDURE (n: Number) Hash* (): INTEGER;
  BEGIN RETURN n.value * 7
  END Hash;

  PROCEDURE (n: Number) Equals* (other: Maps.Object): BOOLEAN;
  BEGIN RETURN (other IS Number) & (other(Number).value = n.value)
  END Equals;

  PROCEDURE (p: Pair) Hash* (): INTEGER;
  BEGIN RETURN p.first * 1009 + p.second
  END Hash;

  PROCEDURE (p: Pair) Equals* (other: Maps.Object): BOOLEAN;
  BEGIN RETURN (other IS Pair) & (other(Pair).first = p.first) & (other(Pair).second = p.second)
  END Equals;

  (** The key for a number. *)
  PROCEDURE Of* (value: INTEGER): Maps.Object;
    VAR n: Number;
  BEGIN NEW(n); n.value := value; RETURN n
  END Of;

  (** The key for two numbers. *)
  PROCEDURE OfPair* (first, second: INTEGER): Maps.Object;
    VAR p: Pair;
  BEGIN NEW(p); p.first := first; p.second := second; RETURN p
  END OfPair;

END Keys.
