package puck.oberon.warn;

import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;

/**
 * Finds where SYSTEM reads or writes a type descriptor, as BlackBox's code does for its methods.
 */
final class DescriptorAccess {
  private DescriptorAccess() {}

  static List<Diagnostic> in(List<Expression> expressions) {
    return expressions.stream()
        .filter(
            each ->
                each instanceof Expression.Intrinsic call
                    && (call.primitive() == Primitive.GET || call.primitive() == Primitive.PUT))
        .map(call -> call.operands().get(0))
        .filter(DescriptorAccess::isNearTag)
        .map(address -> Warning.DESCRIPTOR_LAYOUT.at(address.span()))
        .toList();
  }

  private static boolean isNearTag(Expression address) {
    return address instanceof Expression.Intrinsic call
        ? call.primitive() == Primitive.TAG
        : address instanceof Expression.Binary
            && address.operands().stream().anyMatch(DescriptorAccess::isNearTag);
  }
}
