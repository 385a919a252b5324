package puck.pascal.lower;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.SetWindow;

/** The operator in. It builds no set, so the elements of constructors may be any integers. */
final class Membership {
  /** A constant set of more ranges is tested by a look at its bits. */
  private static final int MOST_COMPARED_RANGES = 3;

  private final Activation in;

  Membership(Activation in) {
    this.in = in;
  }

  Value contains(Value element, Expr set) {
    FunctionBuilder code = in.code;
    if (set instanceof Expr.Binary binary) {
      Value left = contains(element, binary.left());
      Value right = contains(element, binary.right());
      return code.binary(
          binary.sign() == Sign.PLUS ? Operator.OR : Operator.AND,
          left,
          binary.sign() == Sign.MINUS ? code.not(right) : right);
    }
    if (set instanceof Expr.SetOf constructor) {
      return any(constructor.members().stream().map(member -> isMember(element, member)));
    }
    if (set instanceof Expr.KnownSet known
        && (known.ranges().size() <= MOST_COMPARED_RANGES
            || known.type().range().count() > SetType.WIDEST)) {
      return isWithin(element, known.ranges());
    }
    return hasBit(element, in.places.of(set));
  }

  Value isWithin(Value element, List<Range> ranges) {
    return any(
        ranges.stream()
            .map(range -> between(element, Value.i32(range.low()), Value.i32(range.high()))));
  }

  private Value any(Stream<Value> conditions) {
    return conditions.reduce((a, b) -> in.code.binary(Operator.OR, a, b)).orElse(Value.FALSE);
  }

  private Value isMember(Value element, Expr.Member member) {
    Value low = in.values.scalar(member.low());
    return member.high() == null
        ? in.code.compare(Relation.EQUAL, element, low)
        : between(element, low, in.values.scalar(member.high()));
  }

  private Value between(Value element, Value low, Value high) {
    return in.code.binary(
        Operator.AND,
        in.code.compare(Relation.GREATER_OR_EQUAL, element, low),
        in.code.compare(Relation.LESS_OR_EQUAL, element, high));
  }

  private Value hasBit(Value element, Place set) {
    FunctionBuilder code = in.code;
    SetWindow window = SetWindow.of(((SetType) set.type()).range());
    Value position = Sets.position(code, element, window);
    Supplier<Value> bit =
        () -> {
          Value word =
              window.bits() <= Long.SIZE
                  ? in.memory.load(set)
                  : code.load(
                      set.name(),
                      IrType.I64,
                      code.element(
                          IrType.I64,
                          set.address(),
                          code.binary(Operator.SHIFT_RIGHT_UNSIGNED, position, Value.i32(6))),
                      Access.UNTYPED);
          Value count =
              code.resize(
                  code.binary(Operator.AND, position, Value.i32(Long.SIZE - 1)),
                  word.type(),
                  false);
          return code.resize(
              code.binary(Operator.SHIFT_RIGHT_UNSIGNED, word, count), IrType.BOOL, false);
        };
    return code.onlyIf(
        "in", code.compare(Relation.BELOW, position, Value.i32(window.bits())), bit, Value.FALSE);
  }
}
