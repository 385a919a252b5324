package puck.pascal.check;

import java.util.List;
import java.util.stream.IntStream;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.types.Type;
import puck.source.Span;

/** Keeps evaluation from left to right, where a structure is passed by its address. */
final class Order {
  private Order() {}

  /** A copy of a variable that a function in a later operand might change before it is read. */
  static Expr before(Expr value, List<Expr> later) {
    return value.type().isStructured()
            && value.isVariable()
            && later.stream().anyMatch(Expr::containsCall)
        ? new Expr.Convert(value.type(), value, value.span())
        : value;
  }

  static Expr.Apply apply(Type result, Primitive primitive, List<Expr> arguments, Span span) {
    return new Expr.Apply(
        result,
        primitive,
        IntStream.range(0, arguments.size())
            .mapToObj(
                i ->
                    primitive.readsString(i)
                        ? before(arguments.get(i), arguments.subList(i + 1, arguments.size()))
                        : arguments.get(i))
            .toList(),
        span);
  }
}
