package puck.ir;

import org.jspecify.annotations.Nullable;

/**
 * Memory that lasts as long as the program.
 *
 * @param section for one that starts cleared; null for the usual one
 */
public record GlobalVariable(
    Value.Global symbol,
    Value.Constant initial,
    boolean readOnly,
    boolean exported,
    @Nullable String section) {
  public GlobalVariable(
      Value.Global symbol, Value.Constant initial, boolean readOnly, boolean exported) {
    this(symbol, initial, readOnly, exported, null);
  }

  public static GlobalVariable cleared(Value.Global symbol, boolean exported) {
    return new GlobalVariable(symbol, new Value.Zero(symbol.content()), false, exported);
  }

  public GlobalVariable withExported(boolean visible) {
    return new GlobalVariable(symbol, initial, readOnly, visible, section);
  }

  public GlobalVariable in(String newSection) {
    return new GlobalVariable(symbol, initial, readOnly, exported, newSection);
  }
}
