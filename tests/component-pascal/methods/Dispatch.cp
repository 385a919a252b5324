MODULE Dispatch;
  (* Section 10.2. *)
  IMPORT Out;

  TYPE
    Animal = POINTER TO ABSTRACT RECORD calls: INTEGER END;
    Bird = POINTER TO ABSTRACT RECORD (Animal) END;
    Duck = POINTER TO EXTENSIBLE RECORD (Bird) END;
    Drake = POINTER TO EXTENSIBLE RECORD (Duck) END;
    Mallard = POINTER TO RECORD (Drake) END;

    Counter = EXTENSIBLE RECORD n: INTEGER END;
    Double = RECORD (Counter) END;

  VAR animal: Animal; duck: Duck; mallard: Mallard;
    counter: Counter; doubles: ARRAY 2 OF Double; heap: POINTER TO Counter; double: POINTER TO Double;

  PROCEDURE (a: Animal) Legs (): INTEGER, NEW, ABSTRACT;
  PROCEDURE (a: Animal) Young (): Animal, NEW, ABSTRACT;
  PROCEDURE (a: Animal) Feed (VAR food: INTEGER), NEW, EMPTY;
  PROCEDURE (a: Animal) Sing, NEW, ABSTRACT;
  PROCEDURE^ (a: Animal) Feet (): INTEGER, NEW;

  PROCEDURE (a: Animal) Toes (): INTEGER, NEW;
  BEGIN RETURN 4 * a.Feet()
  END Toes;

  PROCEDURE (a: Animal) Feet (): INTEGER, NEW;
  BEGIN RETURN a.Legs()
  END Feet;

  PROCEDURE (b: Bird) Young (): Bird, ABSTRACT;
  PROCEDURE (b: Bird) Sing, EMPTY;

  PROCEDURE (b: Bird) Legs (): INTEGER, EXTENSIBLE;
  BEGIN RETURN 2
  END Legs;

  PROCEDURE (d: Duck) Young (): Duck, EXTENSIBLE;
    VAR young: Duck;
  BEGIN NEW(young); young.calls := d.calls + 1; RETURN young
  END Young;

  PROCEDURE (m: Mallard) Feed (VAR grain: INTEGER);
  BEGIN DEC(grain)
  END Feed;

  PROCEDURE (m: Mallard) Legs (): INTEGER;
    PROCEDURE Inherited (): INTEGER;
    BEGIN RETURN m.Legs^()
    END Inherited;
  BEGIN RETURN Inherited() + 1
  END Legs;

  PROCEDURE (VAR c: Counter) Step, NEW, EXTENSIBLE;
  BEGIN INC(c.n)
  END Step;

  PROCEDURE (IN c: Counter) IsDouble (): BOOLEAN, NEW, EXTENSIBLE;
  BEGIN RETURN c IS Double
  END IsDouble;

  PROCEDURE (VAR d: Double) Step;
  BEGIN d.Step^; d.Step^()
  END Step;

  PROCEDURE (IN d: Double) IsDouble (): BOOLEAN;
  BEGIN RETURN d.IsDouble^()
  END IsDouble;

  PROCEDURE Step (VAR c: Counter);
  BEGIN c.Step
  END Step;

  PROCEDURE Meal (a: Animal): INTEGER;
    VAR food: INTEGER;
  BEGIN food := 5; a.Sing; a.Feed(food); RETURN food
  END Meal;

BEGIN
  NEW(duck); NEW(mallard); animal := mallard;
  ASSERT((duck.Toes() = 8) & (animal.Toes() = 12) & (animal^.Legs() = 3) & (animal(Duck).Legs() = 3));
  ASSERT((Meal(duck) = 5) & (Meal(mallard) = 4));
  duck := mallard.Young().Young(); ASSERT((duck.calls = 2) & (animal.Young() IS Duck));
  duck.Young().calls := 0; animal.Young()(Duck).Sing;

  Step(counter); Step(doubles[1]); doubles[1].Step; ASSERT((counter.n = 1) & (doubles[1].n = 4));
  NEW(double); heap := double; heap.Step; heap^.Step; Step(heap); ASSERT(double.n = 6);
  ASSERT(heap.IsDouble() & doubles[0].IsDouble() & ~counter.IsDouble());
  Out.String("passed"); Out.Ln
END Dispatch.
