package puck.oberon.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Frame;
import puck.ir.IrType;
import puck.oberon.tree.Routine;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Symbol;

/**
 * How variables lie in a {@link Frame}. A scalar or a local variable lies there itself; of any
 * other parameter it holds the address, followed by the tag or the lengths.
 */
final class SharedVariables {
  private SharedVariables() {}

  /** Empty if the procedure shares nothing. */
  static Optional<Frame> frame(Routine routine, @Nullable Frame outer, ModuleLowering module) {
    Map<Symbol.Variable, List<IrType>> shared = new LinkedHashMap<>();
    Stream.concat(routine.parameters().stream(), routine.locals().stream())
        .filter(variable -> module.shares(routine, variable))
        .forEach(variable -> shared.put(variable, parts(variable, module)));
    return Frame.of(routine.procedure().linkName(), outer, shared);
  }

  private static List<IrType> parts(Symbol.Variable variable, ModuleLowering module) {
    List<IrType> parts = new ArrayList<>();
    parts.add(holdsValue(variable) ? module.representation.of(variable.type()) : IrType.PTR);
    if (holdsTag(variable)) {
      parts.add(IrType.PTR);
    }
    parts.addAll(Collections.nCopies(lengths(variable), IrType.I32));
    return parts;
  }

  static boolean holdsValue(Symbol.Variable variable) {
    return variable.mode() == null || !(variable.isReference() || variable.type().isAggregate());
  }

  static boolean holdsTag(Symbol.Variable variable) {
    return variable.isReference() && variable.type().isExtensible();
  }

  static int lengths(Symbol.Variable variable) {
    return variable.type() instanceof ArrayType array ? array.openDimensions() : 0;
  }
}
