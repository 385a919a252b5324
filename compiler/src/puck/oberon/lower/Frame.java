package puck.oberon.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.IrType;
import puck.oberon.tree.Routine;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Symbol;

/**
 * The variables that a procedure shares with those nested in it. A scalar or a local variable lies
 * in the frame; of any other parameter it holds the address, followed by the tag or the lengths.
 *
 * @param outer the frame that field 0 points to, if there is one
 * @param fields the first field of each variable
 */
record Frame(IrType.Struct struct, @Nullable Frame outer, Map<Symbol.Variable, Integer> fields) {
  /** Empty if the procedure shares nothing. */
  static Optional<Frame> of(Routine routine, @Nullable Frame outer, ModuleLowering module) {
    List<IrType> parts = new ArrayList<>(outer == null ? List.of() : List.of(IrType.PTR));
    Map<Symbol.Variable, Integer> fields = new HashMap<>();
    Stream.concat(routine.parameters().stream(), routine.locals().stream())
        .filter(variable -> module.shares(routine, variable))
        .forEach(
            variable -> {
              fields.put(variable, parts.size());
              parts.add(
                  holdsValue(variable) ? module.representation.of(variable.type()) : IrType.PTR);
              if (holdsTag(variable)) {
                parts.add(IrType.PTR);
              }
              parts.addAll(Collections.nCopies(lengths(variable), IrType.I32));
            });
    return fields.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Frame(
                new IrType.Struct(routine.procedure().linkName() + "-frame", parts),
                outer,
                fields));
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
