MODULE Reflect;
  IMPORT Dialog, In, Kernel, Meta, Modules, Out, Services, Zoo;

  VAR i, j: Meta.Item; ok: BOOLEAN; word: ARRAY 16 OF CHAR;

  PROCEDURE At (IN path: ARRAY OF CHAR);
  BEGIN Meta.LookupPath(path, i)
  END At;

  PROCEDURE List (IN path: ARRAY OF CHAR);
    VAR s: Meta.Scanner; name: Meta.Name;
  BEGIN
    At(path); s.ConnectTo(i); s.Scan; Out.String(path + ":");
    WHILE ~s.eos DO s.GetObjName(name); Out.String(" " + name); s.Scan END;
    Out.Ln
  END List;

  PROCEDURE Absent (IN path: ARRAY OF CHAR);
  BEGIN At(path); ASSERT((i.obj = Meta.undef) & ~i.Valid())
  END Absent;

  PROCEDURE Variables;
    VAR s: ARRAY 8 OF CHAR; tiny: ARRAY 2 OF CHAR; short: ARRAY 8 OF SHORTCHAR;
  BEGIN
    At("Zoo.count"); i.PutIntVal(41); ASSERT((Zoo.count = 41) & (i.typ = Meta.intTyp) & (i.Size() = 4));
    At("Zoo.limit"); ASSERT((i.IntVal() = 9) & (i.vis = Meta.readOnly));
    At("Zoo.first.next^.span"); ASSERT(i.RealVal() = 0.25);
    At("Zoo.first.name"); i.GetStringVal(s, ok); ASSERT(ok & (s = "wren")); i.GetStringVal(tiny, ok); ASSERT(~ok);
    i.PutStringVal("albatross", ok); ASSERT(~ok); i.PutStringVal("emu", ok); ASSERT(ok & (Zoo.first.name = "emu"));
    At("Zoo.grid[1, 2]"); ASSERT(i.IntVal() = -7);
    At("Zoo.grid[1]"); ASSERT((i.Len() = 3) & (i.Size() = 6) & (i.BaseTyp() = Meta.sIntTyp));
    At("Zoo.grid^"); ASSERT((i.Len() = 2) & (i.Level() = 2));
    At("Zoo.all.b"); i.PutBoolVal(TRUE); ASSERT(Zoo.all.b & i.BoolVal());
    At("Zoo.all.c"); i.PutCharVal(0E9X); ASSERT((Zoo.all.c = 0E9X) & (i.CharVal() = 0E9X));
    At("Zoo.all.y"); i.PutIntVal(-3); ASSERT((Zoo.all.y = -3) & (i.IntVal() = -3));
    At("Zoo.all.l"); i.PutLongVal(MIN(LONGINT)); ASSERT((Zoo.all.l = MIN(LONGINT)) & (i.LongVal() = MIN(LONGINT)));
    At("Zoo.all.r"); i.PutRealVal(1.5); ASSERT((Zoo.all.r = 1.5) & (i.RealVal() = 1.5));
    At("Zoo.all.s"); i.PutSetVal({1, 31}); ASSERT((Zoo.all.s = {1, 31}) & (i.SetVal() = {1, 31}));
    At("Zoo.all.t"); i.PutSStringVal("abc", ok); i.GetSStringVal(short, ok); ASSERT(ok & (short = "abc"));
    Absent("Zoo.private"); Absent("Zoo.first.secret"); Absent("Zoo.grid[2]"); Absent("Zoo.grid[x]");
    Absent("Zoo.count.x"); Absent("Zoo.count^"); Absent("Zoo.Init"); Absent("Nowhere.x"); Absent("")
  END Variables;

  PROCEDURE Mark (VAR rec, par: ANYREC);
  BEGIN rec(Zoo.AnimalDesc).name := "marked"
  END Mark;

  PROCEDURE Types;
    VAR p: ANYPTR; mod, name: Meta.Name; n: INTEGER; animal: RECORD (Meta.Value) a: Zoo.Animal END;
  BEGIN
    At("Zoo.Bird"); p := i.New(); ASSERT((p IS Zoo.Bird) & (p(Zoo.Bird).next = NIL));
    i.GetBaseType(j); j.GetTypeName(mod, name); ASSERT((mod = "Zoo") & (name = "Bird^") & (j.Level() = 1));
    j.Lookup("span", i); ASSERT((i.obj = Meta.fieldObj) & (i.adr = 24));
    j.GetThisBaseType(0, i); i.GetTypeName(mod, name); ASSERT(name = "AnimalDesc"); ASSERT(j.Is(i) & ~i.Is(j));
    At("Zoo.Animal"); ASSERT(i.New() = NIL); At("Zoo.Ticket"); ASSERT(i.New() = NIL);
    Meta.GetItem(Zoo.first, i); ASSERT(i.Is(animal)); p := i.Copy();
    ASSERT((p # Zoo.first) & (p(Zoo.Bird).span = 0.25));
    i.CallWith(Mark, animal); ASSERT(Zoo.first.name = "marked");
    At("Zoo.odd"); i.GetVal(animal, ok); ASSERT(ok & (animal.a = Zoo.odd) & (i.PtrVal() = Zoo.odd));
    At("Zoo.count"); i.PutVal(animal, ok); ASSERT(~ok);
    At("Zoo.Mortal");
    FOR n := 1 TO 100 DO p := i.New() END;
    Kernel.Collect; ASSERT(Zoo.buried > 50)
  END Types;

  PROCEDURE Procedures;
    TYPE Real = POINTER TO RECORD (Meta.Value) x: REAL END;
    VAR right: RECORD (Meta.Value) f: PROCEDURE (x: REAL): REAL END;
      wrong: RECORD (Meta.Value) f: PROCEDURE (x: INTEGER): REAL END;
      par: ARRAY 4 OF Meta.Item; values: ARRAY 1 OF POINTER TO Meta.Value; real: Real; name: Meta.Name;
  BEGIN
    At("Zoo.Feed"); i.Call(ok); ASSERT(ok & (Zoo.count = 42));
    At("Zoo.Half"); i.Call(ok); ASSERT(~ok);
    i.GetVal(right, ok); ASSERT(ok & (right.f(3) = 1.5)); i.GetVal(wrong, ok); ASSERT(~ok);
    NEW(real); real.x := 5; values[0] := real;
    Meta.LookupPath("Zoo.hook", j); j.ParamCallVal(values, real^, ok); ASSERT(~ok);
    j.PutVal(i, ok); j.ParamCallVal(values, real^, ok); ASSERT(ok & (real.x = 2.5));
    At("Zoo.Measure"); i.GetParamName(3, name); i.GetParam(3, j);
    ASSERT((i.NumParam() = 4) & (name = "n") & (j.vis = Meta.var)); i.GetReturnType(j); ASSERT(j.typ = Meta.longTyp);
    Meta.GetItem(Zoo.first, par[0]); Meta.LookupPath("Zoo.grid^", par[1]); Meta.LookupPath("Zoo.all.b", par[2]);
    Meta.LookupPath("Zoo.count", par[3]); Meta.LookupPath("Zoo.all.l", j);
    i.ParamCall(par, j, ok); ASSERT(ok & (Zoo.count = 23) & (Zoo.all.l = -698));
    par[1] := par[2]; i.ParamCall(par, j, ok); ASSERT(~ok)
  END Procedures;

  PROCEDURE Alias (IN path: ARRAY OF CHAR; OUT item: Meta.Item; OUT done: BOOLEAN);
  BEGIN
    done := path = "answer";
    IF done THEN Meta.LookupPath("Zoo.limit", item) END
  END Alias;

  PROCEDURE Call (IN command: ARRAY OF CHAR);
    VAR res: INTEGER;
  BEGIN Dialog.Call(command, "failed:", res); Out.Int(res, 0); Out.Ln
  END Call;

  PROCEDURE Others;
    VAR name: Kernel.Name; p: ANYPTR; command: Kernel.Command; res: INTEGER; s: Meta.Scanner;
  BEGIN
    Meta.InstallFilter(Alias); At("answer"); ASSERT(i.IntVal() = 9); Meta.UninstallFilter(Alias); Absent("answer");
    Services.GetTypeName(Zoo.odd^, name); ASSERT(name = "Zoo.Hidden");
    ASSERT(Services.Is(Zoo.first^, "Zoo.AnimalDesc") & Services.Is(Zoo.first^, "Zoo.Bird") & ~Services.Is(Zoo.odd^, "Zoo.Bird"));
    ASSERT(Services.Extends("Zoo.Hidden", "Zoo.Animal") & ~Services.Extends("Zoo.Stone", "Zoo.None"));
    ASSERT((Services.Level("Zoo.Bird") = 1) & (Services.Level("Zoo.count") = -1) & (Services.TypeLevel(Zoo.odd^) = 1));
    ASSERT(~Services.SameType(Zoo.odd^, Zoo.first^) & Services.IsExtensionOf(Zoo.odd^, Zoo.odd^));
    Kernel.NewObj(p, Kernel.ThisType(Kernel.ThisMod("Zoo"), "Hidden")); ASSERT(Kernel.TypeOf(p^) = Kernel.TypeOf(Zoo.odd^));
    Kernel.GetTypeName(Kernel.TypeOf(p^), name); ASSERT((name = "Hidden^") & (Kernel.LevelOf(Kernel.TypeOf(p^)) = 1));
    command := Kernel.ThisCommand(Kernel.ThisLoadedMod("Zoo"), "Feed"); command; ASSERT(Zoo.count = 24);
    ASSERT((Kernel.Allocated() > 0) & (Kernel.Used() >= Kernel.Allocated()));
    Modules.GetName(Modules.Count() - 1, name); ASSERT(name = "Reflect");
    s.ConnectToMods; s.Scan; res := 0;
    WHILE ~s.eos DO INC(res); s.Scan END;
    ASSERT(res = Modules.Count());
    Call("Zoo.Say('a;', 'b', -12); Zoo.Feed"); ASSERT(Zoo.count = 25);
    Call("Zoo.Say('a', 'b', 70000)"); Call("Zoo.Feed(1)"); Call("Zoo.Fly; Zoo.Feed"); Call("Zoo.Say('a");
    ASSERT(Zoo.count = 25)
  END Others;

  PROCEDURE Misuse;
    VAR p: Zoo.Stone;
  BEGIN
    IF word = "variable" THEN At("Zoo.limit"); i.PutIntVal(1)
    ELSIF word = "field" THEN At("Zoo.first.legs"); i.PutIntVal(1)
    ELSIF word = "part" THEN At("Zoo.fixed.x"); i.PutIntVal(1)
    ELSIF word = "pointer" THEN At("Zoo.first"); NEW(p); i.PutPtrVal(p)
    ELSIF word = "type" THEN At("Zoo.count"); i.PutRealVal(1)
    END
  END Misuse;

BEGIN
  In.Open; In.Name(word); Misuse;
  List("Zoo"); List("Zoo.first^"); Variables; Types; Procedures; Others
END Reflect.
