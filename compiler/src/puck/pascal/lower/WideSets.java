package puck.pascal.lower;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import puck.ir.Access;
import puck.ir.CountedLoop;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;

/**
 * Set expressions whose elements may lie anywhere among the integers. Whether an integer is an
 * element changes only at the edges of the ranges that the expression is made of, so a look at
 * those few finds an element with some property, if there is any.
 */
final class WideSets {
  private final Activation in;

  /** The lowest element of each range, and the integer after its highest. */
  private final List<Value> edges = new ArrayList<>();

  /** The ranges of the operands that are stored as bits. */
  private final Set<Range> stored = new LinkedHashSet<>();

  WideSets(Activation in) {
    this.in = in;
  }

  /** Evaluates the operands of a set, and returns one that can be evaluated any number of times. */
  Expr frozen(Expr set) {
    if (set instanceof Expr.Binary binary) {
      return new Expr.Binary(
          binary.type(),
          binary.sign(),
          frozen(binary.left()),
          frozen(binary.right()),
          binary.span());
    }
    if (set instanceof Expr.SetOf constructor) {
      return new Expr.SetOf(
          constructor.type(),
          constructor.members().stream().map(this::frozen).toList(),
          set.span());
    }
    if (set instanceof Expr.KnownSet known) {
      known.ranges().forEach(this::addEdges);
      return set;
    }
    Range range = ((SetType) set.type()).range();
    addEdges(range);
    stored.add(range);
    return in.places.frozen(set);
  }

  private Expr.Member frozen(Expr.Member member) {
    Expr low = in.places.frozen(member.low());
    Expr high = member.high() == null ? null : in.places.frozen(member.high());
    addEdges(in.values.scalar(low), in.values.scalar(high == null ? low : high));
    return new Expr.Member(low, high);
  }

  void addEdges(Range range) {
    addEdges(Value.i32(range.low()), Value.i32(range.high()));
  }

  private void addEdges(Value low, Value high) {
    edges.add(low);
    edges.add(in.code.binary(Operator.ADD, high, Value.i32(1)));
  }

  /** Whether a test of membership in the frozen sets holds for an integer, where none is stored. */
  Value anyAtEdges(UnaryOperator<Value> test) {
    FunctionBuilder code = in.code;
    Value table = code.slot("edges", new IrType.Array(edges.size(), IrType.I32));
    for (int i = 0; i < edges.size(); i++) {
      code.store(entry(table, Value.i32(i)), edges.get(i), Access.FRAME);
    }
    return any(
        new Range(0, edges.size() - 1L),
        i -> test.apply(code.load("edge", IrType.I32, entry(table, i), Access.FRAME)));
  }

  /** The same among all integers. */
  Value anyAtAll(UnaryOperator<Value> test) {
    Value found = anyAtEdges(test);
    for (Range range : stored) {
      found = in.code.binary(Operator.OR, found, any(range, test));
    }
    return found;
  }

  private Value entry(Value table, Value index) {
    return in.code.element(IrType.I32, table, in.code.resize(index, in.code.layout().word(), true));
  }

  private Value any(Range range, UnaryOperator<Value> test) {
    return union(range, IrType.BOOL, test);
  }

  /** All the bits that a function yields for the integers of a range, which is not empty. */
  Value union(Range range, IrType type, UnaryOperator<Value> bits) {
    FunctionBuilder code = in.code;
    Value union =
        code.slot(
            "union",
            type instanceof IrType.Int wide && wide.bits() > Long.SIZE
                ? new IrType.Array(wide.bits() / Long.SIZE, IrType.I64)
                : type);
    code.store(union, new Value.Zero(type), Access.UNTYPED);
    new CountedLoop(code, IrType.I32, true, 1, code.span())
        .count(
            "element",
            Value.i32(range.low()),
            Value.i32(range.high()),
            element -> {
              Value more = bits.apply(element);
              code.store(
                  union,
                  code.binary(Operator.OR, code.load("union", type, union, Access.UNTYPED), more),
                  Access.UNTYPED);
            });
    return code.load("union", type, union, Access.UNTYPED);
  }
}
