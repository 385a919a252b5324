package puck.oberon.warn;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.RecordType;
import puck.oberon.types.TypeNames;

/**
 * Finds where SYSTEM lets a 64-bit address into a narrower integer, or takes one from it. A plain
 * assignment of that kind is an error already.
 */
final class NarrowAddresses {
  private final TypeNames names;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private NarrowAddresses(CheckedModule module) {
    this.names = new TypeNames(module.rules(), module.linkName());
  }

  static List<Diagnostic> in(CheckedModule module, List<Expression> expressions) {
    NarrowAddresses finder = new NarrowAddresses(module);
    if (module.rules().address() == BasicType.INT64) {
      expressions.forEach(finder::check);
    }
    return finder.warnings;
  }

  private void check(Expression expression) {
    List<Expression> operands = expression.operands();
    if (expression instanceof Expression.View || expression instanceof Expression.Convert) {
      Expression operand = operands.get(0);
      if (operand.isAddress()) {
        holds(expression);
      } else if (expression.isAddress()) {
        holds(operand);
      }
    } else if (expression instanceof Expression.Overlay overlay) {
      holds(overlay.address());
      if (overlay.type() instanceof RecordType) {
        holds(overlay.tagOrLength());
      }
    } else if (expression instanceof Expression.Intrinsic call) {
      int addresses =
          switch (call.primitive()) {
            case GET, PUT, BIT -> 1;
            case MOVE -> 2;
            case INCREASE, DECREASE -> operands.get(1).isAddress() ? 1 : 0;
            default -> 0;
          };
      operands.subList(0, addresses).forEach(this::holds);
    }
  }

  /** A constant is what it is, and one value gets one warning. */
  private void holds(Expression value) {
    if (value.type() instanceof BasicType type
        && (type.isInteger() || type.isSet())
        && type.bits() < Long.SIZE
        && !(value instanceof Expression.Literal)
        && warnings.stream().noneMatch(given -> given.span().equals(value.span()))) {
      warnings.add(
          Warning.NARROW_ADDRESS.at(value.span(), "this " + names.describe(type), type.bits()));
    }
  }
}
