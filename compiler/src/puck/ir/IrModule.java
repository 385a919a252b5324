package puck.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * One compiled module, or several linked into one.
 *
 * @param body runs when the module is loaded
 * @param close runs when the module is removed
 * @param punsTypes whether it may break the promise of {@link Access}, even for other modules' code
 * @param debug empty without -g
 */
public record IrModule(
    String name,
    Span span,
    List<GlobalVariable> globals,
    List<TypeDescriptor> descriptors,
    List<IrFunction> functions,
    Value.@Nullable Function body,
    Value.@Nullable Function close,
    boolean punsTypes,
    List<DebugUnit> debug) {
  public IrModule(
      String name,
      Span span,
      List<GlobalVariable> globals,
      List<TypeDescriptor> descriptors,
      List<IrFunction> functions,
      Value.@Nullable Function body,
      Value.@Nullable Function close,
      boolean punsTypes) {
    this(name, span, globals, descriptors, functions, body, close, punsTypes, List.of());
  }

  public IrModule withContents(
      List<GlobalVariable> newGlobals,
      List<TypeDescriptor> newDescriptors,
      List<IrFunction> newFunctions) {
    return new IrModule(
        name, span, newGlobals, newDescriptors, newFunctions, body, close, punsTypes, debug);
  }

  /** The number of instructions. */
  public long size() {
    return functions.stream().mapToLong(IrFunction::size).sum();
  }

  public IrModule mapFunctions(UnaryOperator<IrFunction> change) {
    return withContents(globals, descriptors, functions.stream().map(change).toList());
  }
}
