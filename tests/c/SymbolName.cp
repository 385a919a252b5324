MODULE SymbolName ["c"];
  PROCEDURE Trap* ["llvm.trap"]; (*ERROR: not a name that C can have*)
END SymbolName.
