MODULE FactList;
  (* For FormatTest: writes the facts that the loader knows of the library modules in this program. *)
  IMPORT SYSTEM, Out, PuckModules, PuckNumerals, PuckOutput, PuckStrings, PuckTypes;

  TYPE
    Fact = RECORD [untagged] fingerprint: LONGINT; name: PuckModules.Text; address: SYSTEM.PTR END;
    Interface = POINTER TO RECORD [untagged]
      key, name: PuckModules.Text;
      body, close, imports: SYSTEM.PTR;
      facts: POINTER TO ARRAY [untagged] OF Fact;
      items, records: SYSTEM.PTR;
      importCount, factCount: INTEGER
    END;

  VAR m: PuckModules.Module;

  PROCEDURE Word (text: PuckModules.Text);
    VAR s: PuckStrings.String;
  BEGIN s := PuckTypes.String(text); Out.String(LONG(s^$) + " ")
  END Word;

  PROCEDURE Fingerprint (x: LONGINT);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Hex(n, x, 16); PuckOutput.Field(n.text, n.len, 0)
  END Fingerprint;

  PROCEDURE List (module: Interface);
    VAR i: INTEGER;
  BEGIN
    FOR i := 0 TO module.factCount - 1 DO
      Word(module.key); Word(module.facts[i].name); Fingerprint(module.facts[i].fingerprint); Out.Ln
    END
  END List;

BEGIN
  m := PuckModules.First();
  WHILE m # NIL DO List(SYSTEM.VAL(Interface, m.interface)); m := m.next END
END FactList.
