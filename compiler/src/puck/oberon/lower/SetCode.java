package puck.oberon.lower;

import java.util.Objects;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Type;
import puck.source.Span;

/** The elements of the sets of one type. */
final class SetCode {
  private final Body body;
  private final FunctionBuilder code;
  private final IrType bits;
  private final int maxElement;

  SetCode(Body body, Type set) {
    this.body = body;
    this.code = body.code;
    this.bits = body.irType(set);
    this.maxElement = ((BasicType) set).maxElement();
  }

  Value construct(Expression.SetConstructor set) {
    Value all = set.known() == 0 ? null : Value.integer(bits, set.known());
    for (Expression.Range range : set.ranges()) {
      Value more = range.high() == null ? singleton(range.low()) : range(range.low(), range.high());
      all = all == null ? more : code.binary(Operator.OR, all, more);
    }
    return Objects.requireNonNull(all);
  }

  Value contains(Expression element, Expression set) {
    Value number = body.values.integer(element);
    if (!body.has(Feature.MEMBERS_OF_ANY_SIZE)) {
      return intersects(bit(checked(number, element.span(), Leniency.MEMBER)), set);
    }
    return code.binary(
        Operator.AND,
        code.compare(Relation.BELOW_OR_EQUAL, number, Value.integer(number.type(), maxElement)),
        intersects(
            bit(
                code.binary(
                    Operator.AND,
                    code.resize(number, bits, true),
                    Value.integer(bits, maxElement))),
            set));
  }

  private Value intersects(Value bit, Expression set) {
    return code.compare(
        Relation.UNEQUAL,
        code.binary(Operator.AND, bit, body.values.of(set)),
        Value.integer(bits, 0));
  }

  Value includes(Value whole, Value part) {
    return code.compare(
        Relation.EQUAL, code.binary(Operator.AND, part, code.not(whole)), Value.integer(bits, 0));
  }

  /** The set of one element. */
  Value singleton(Expression element) {
    return bit(checked(body.values.integer(element), element.span(), Fault.SET_ELEMENT));
  }

  private Value bit(Value element) {
    return code.binary(Operator.SHIFT_LEFT, Value.integer(bits, 1), element);
  }

  /** The bounds of an empty range may be anything, as in {0..n-1}. */
  private Value range(Expression low, Expression high) {
    Value first = code.resize(body.values.integer(low), IrType.I64, true);
    Value last = code.resize(body.values.integer(high), IrType.I64, true);
    Value empty = code.compare(Relation.GREATER, first, last);
    Value from =
        code.binary(
            Operator.SHIFT_LEFT,
            Value.integer(bits, -1),
            checked(
                code.select(empty, Value.i64(maxElement), first), low.span(), Fault.SET_ELEMENT));
    Value beyond =
        code.binary(
            Operator.SHIFT_LEFT,
            Value.integer(bits, -2),
            checked(code.select(empty, Value.i64(0), last), high.span(), Fault.SET_ELEMENT));
    return code.binary(Operator.AND, from, code.not(beyond));
  }

  /** The mask keeps the shift defined when checks are off, and costs nothing when they are on. */
  private Value checked(Value number, Span span, Fault fault) {
    Checks.inRange(code.at(span), number, 0, maxElement, fault);
    Value element = code.resize(number, bits, true);
    return element instanceof Value.Int
        ? element
        : code.binary(Operator.AND, element, Value.integer(bits, maxElement));
  }
}
