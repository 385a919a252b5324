MODULE Supplier;
  IMPORT Out;

  CONST limit* = 3; name* = "sup" + "plier"; secret = 4;

  TYPE
    Hidden = EXTENSIBLE RECORD shown*: INTEGER END;
    Item* = EXTENSIBLE RECORD (Hidden) free*, fixed-, private: INTEGER; link-: POINTER TO Item END;
    Token* = POINTER TO TokenDesc;
    TokenDesc* = LIMITED RECORD id*: INTEGER END;
    Service* = POINTER TO ABSTRACT RECORD END;
    Closed* = ABSTRACT RECORD END;

  VAR count*: INTEGER; item-: Item; row-: ARRAY limit OF INTEGER; service*: Service; private: INTEGER;

  PROCEDURE (VAR i: Item) Private, NEW, EXTENSIBLE;
  BEGIN INC(i.private)
  END Private;

  PROCEDURE (VAR i: Item) Touch*, NEW;
  BEGIN i.Private
  END Touch;

  PROCEDURE (IN i: Item) Touches* (): INTEGER, NEW;
  BEGIN RETURN i.private
  END Touches;

  PROCEDURE (s: Service) Work- (): INTEGER, NEW, ABSTRACT;
  PROCEDURE (VAR c: Closed) Inside, NEW, ABSTRACT;

  PROCEDURE Serve* (): INTEGER;
  BEGIN RETURN service.Work()
  END Serve;

  PROCEDURE NewToken* (): Token;
    VAR t: Token;
  BEGIN NEW(t); INC(count); t.id := count; RETURN t
  END NewToken;

BEGIN NEW(item.link); Out.String("Supplier loaded"); Out.Ln
CLOSE Out.String("Supplier closed"); Out.Ln
END Supplier.
