MODULE PuckTypes;
  (** Names and dynamic types. None of this needs the tables of PuckModules, but for the list. *)
  IMPORT SYSTEM, PuckModules, PuckStrings;

  TYPE Descriptor = PuckModules.Descriptor;

  (** A copy of a C string. *)
  PROCEDURE String* (text: PuckModules.Text): PuckStrings.String;
    VAR s: PuckStrings.String; i, len: INTEGER;
  BEGIN
    len := 0;
    WHILE text[len] # 0X DO INC(len) END;
    NEW(s, len + 1);
    FOR i := 0 TO len - 1 DO s[i] := text[i] END;
    RETURN s
  END String;

  (** Tells whether a C string is equal to s. *)
  PROCEDURE Matches* (text: PuckModules.Text; IN s: ARRAY OF SHORTCHAR): BOOLEAN;
    VAR i: INTEGER;
  BEGIN
    i := 0;
    WHILE (text[i] = s[i]) & (s[i] # 0X) DO INC(i) END;
    RETURN text[i] = s[i]
  END Matches;

  (** The dynamic type of a record. *)
  PROCEDURE Of* (IN rec: ANYREC): Descriptor;
  BEGIN RETURN SYSTEM.VAL(Descriptor, SYSTEM.TYP(rec))
  END Of;

  (** The number of base types of t. *)
  PROCEDURE Level* (t: Descriptor): INTEGER;
    VAR level: INTEGER;
  BEGIN
    level := 0;
    WHILE t.base # NIL DO INC(level); t := t.base END;
    RETURN level
  END Level;

  (** Tells whether t is base or an extension of it. *)
  PROCEDURE Extends* (t, base: Descriptor): BOOLEAN;
  BEGIN
    WHILE (t # NIL) & (t # base) DO t := t.base END;
    RETURN t # NIL
  END Extends;

  (** Module.Type. A record without a name has that of its pointer type. *)
  PROCEDURE Name* (t: Descriptor): PuckStrings.String;
    VAR name: PuckStrings.String; last: INTEGER;
  BEGIN
    name := String(t.name); last := LEN(name^) - 2;
    IF name[last] = "^" THEN name[last] := 0X END;
    RETURN name
  END Name;

  (** The number of loaded modules. *)
  PROCEDURE ModuleCount* (): INTEGER;
    VAR m: PuckModules.Module; count: INTEGER;
  BEGIN
    m := PuckModules.First(); count := 0;
    WHILE m # NIL DO INC(count); m := m.next END;
    RETURN count
  END ModuleCount;

  (** The name of the module that is number n in the order of loading; empty if there is none. *)
  PROCEDURE ModuleName* (n: INTEGER): PuckStrings.String;
    VAR m: PuckModules.Module;
  BEGIN
    m := PuckModules.First();
    WHILE (m # NIL) & (n # 0) DO DEC(n); m := m.next END;
    IF m = NIL THEN RETURN PuckStrings.New("") ELSE RETURN String(m.interface.name) END
  END ModuleName;

END PuckTypes.
