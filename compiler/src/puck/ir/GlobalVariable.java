package puck.ir;

/** Memory that lasts as long as the program. */
public record GlobalVariable(
    Value.Global symbol, Value.Constant initial, boolean readOnly, boolean exported) {
  public static GlobalVariable cleared(Value.Global symbol, boolean exported) {
    return new GlobalVariable(symbol, new Value.Zero(symbol.content()), false, exported);
  }

  public GlobalVariable withExported(boolean visible) {
    return new GlobalVariable(symbol, initial, readOnly, visible);
  }
}
