MODULE Descriptions; (* Kernel describes types and modules with the fields that BlackBox has. *)
  IMPORT SYSTEM, Kernel, Meta, Out;

  TYPE
    Fruit = EXTENSIBLE RECORD weight*: INTEGER END; Plum = RECORD (Fruit) stones: INTEGER END;
    Loader = POINTER TO RECORD (Kernel.LoaderHook) END;
    Cache = POINTER TO RECORD (Kernel.Reducer) END;

  VAR
    plum: Plum; t: Kernel.Type; m: Kernel.Module; name, importing, imported, object: Kernel.Name; bytes: Kernel.Utf8Name;
    loader: Loader; cache: Cache; attr: Kernel.ItemAttr; item, field: Meta.Item; res, cleaned: INTEGER;

  PROCEDURE (h: Loader) ThisMod (IN name: ARRAY OF CHAR): Kernel.Module;
  BEGIN h.res := Kernel.cyclicImport; h.imported := name + "!"; RETURN NIL
  END ThisMod;

  PROCEDURE (c: Cache) Reduce (full: BOOLEAN);
  BEGIN INC(cleaned, 10)
  END Reduce;

  PROCEDURE Clean;
  BEGIN INC(cleaned)
  END Clean;

  PROCEDURE ShowResult;
  BEGIN Kernel.GetLoaderResult(res, importing, imported, object); Out.Int(res, 0); Out.String(" [" + imported + "]"); Out.Ln
  END ShowResult;

BEGIN
  t := Kernel.TypeOf(plum); ASSERT(t = SYSTEM.VAL(Kernel.Type, SYSTEM.TYP(Plum)));
  ASSERT((t.size = 8) & (t.id DIV 16 MOD 16 = 1) & (t.base[1] = t) & (t.base[2] = NIL));
  ASSERT((t.base[0].size = 4) & (t.base[0].id DIV 4 MOD 4 = Meta.extensible));
  Kernel.GetTypeName(t^.base[0], name); Out.String(t.mod.name + "." + name); Out.Ln;
  m := Kernel.modList;
  WHILE (m # NIL) & (m.name # "Meta") DO m := m.next END;
  ASSERT((m = t.mod.imports[1]) & (t.mod.nofimps = 3) & (m.refcnt = 1) & (t.mod.refcnt = 0));

  ASSERT(Kernel.ThisMod("Absent") = NIL); ShowResult; Kernel.LoadMod("Descriptions"); ShowResult;
  NEW(loader); Kernel.SetLoaderHook(loader); ASSERT(Kernel.ThisMod("Descriptions") = t.mod); Kernel.LoadMod("Absent"); ShowResult;

  plum.weight := 30; attr.obj := Meta.varObj; attr.typ := Meta.recTyp; attr.vis := Meta.exported;
  attr.adr := SYSTEM.ADR(plum); attr.desc := t; Meta.GetThisItem(attr, item); item.Lookup("weight", field);
  field.PutIntVal(field.IntVal() + 1); ASSERT(plum.weight = 31);

  NEW(cache); Kernel.InstallReducer(cache); Kernel.InstallCleaner(Clean); Kernel.Cleanup; Kernel.Cleanup;
  Kernel.RemoveCleaner(Clean); Kernel.Cleanup; ASSERT(cleaned = 12);

  Kernel.SplitName("DevCPM", name, object); Kernel.MakeFileName(object, Kernel.objType); Out.String(name + " " + object);
  Kernel.SplitName("Strings", name, object); Kernel.MakeFileName(object, ""); Out.String(" [" + name + "] " + object); Out.Ln;
  Kernel.StringToUtf8("π", bytes, res); ASSERT((res = 0) & (LEN(bytes$) = 2));
  Kernel.Utf8ToString(bytes, name, res); ASSERT((res = 0) & (name = "π"));
  bytes[1] := 0X; Kernel.Utf8ToString(bytes, name, res); ASSERT(res = 2)
END Descriptions.
