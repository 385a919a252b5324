package puck.ir;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the running program knows about a record type.
 *
 * @param ancestors the root type first and this type last
 * @param methods a function for each slot, or null for an abstract method
 * @param finalizer a function, or null
 */
public record TypeDescriptor(
    Value.Descriptor symbol,
    String displayName,
    long size,
    List<Value.Descriptor> ancestors,
    List<Value.Constant> methods,
    Value.Constant finalizer,
    boolean exported) {
  /** Everything that the descriptor points to. */
  public Stream<Value> references() {
    return Stream.of(ancestors, methods, List.of(finalizer)).flatMap(List::stream);
  }

  public TypeDescriptor withExported(boolean visible) {
    return new TypeDescriptor(symbol, displayName, size, ancestors, methods, finalizer, visible);
  }

  public TypeDescriptor withMethods(List<Value.Constant> newMethods) {
    return new TypeDescriptor(
        symbol, displayName, size, ancestors, newMethods, finalizer, exported);
  }
}
