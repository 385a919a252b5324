package puck.pascal.lower;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Variable;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Range;
import puck.source.Span;

/** Expressions of ordinal types, checked except where their types rule an error out. */
final class Ordinals implements Expr.Visitor<Ordinal> {
  private static final Range TRUTH = OrdinalType.BOOLEAN.range();

  private static final Range POSITIVE = new Range(1, Integer.MAX_VALUE);

  private final Activation in;

  /** The control variables of the for statements around, which cannot change in a pass. */
  private final Map<Variable, Ordinal> controls = new HashMap<>();

  Ordinals(Activation in) {
    this.in = in;
  }

  void whileControlling(Variable control, Ordinal value, Runnable body) {
    controls.put(control, value);
    body.run();
    controls.remove(control);
  }

  Ordinal of(Expr expr) {
    return Conditions.isOperation(expr) ? truth(in.conditions.of(expr)) : expr.accept(this);
  }

  private static Range range(Expr expr) {
    return ((OrdinalType) expr.type()).range();
  }

  @Override
  public Ordinal visit(Expr.Datum datum) {
    return Ordinal.of(((Expr.Ordinal) datum).value());
  }

  @Override
  public Ordinal visit(Expr.Designator designator) {
    if (designator instanceof Expr.Entire entire && controls.containsKey(entire.variable())) {
      return Objects.requireNonNull(controls.get(entire.variable()));
    }
    Place place = in.places.of(designator);
    Value value = in.memory.load(place);
    if (Compatibility.hasHost(designator.type(), OrdinalType.BOOLEAN)) {
      return truth(in.code.compare(Relation.UNEQUAL, value, Value.i32(0)));
    }
    return new Ordinal(
        value, place.isPunned() ? in.memory.representable(place) : range(designator));
  }

  @Override
  public Ordinal visit(Expr.Extent extent) {
    return new Ordinal(in.values.visit(extent), range(extent));
  }

  @Override
  public Ordinal visit(Expr.Convert conversion) {
    return narrow(of(conversion.operand()), range(conversion), conversion.span());
  }

  @Override
  public Ordinal visit(Expr.Call call) {
    return new Ordinal(in.invocations.call(call), range(call));
  }

  @Override
  public Ordinal visit(Expr.Apply apply) {
    return apply(apply, range(apply));
  }

  @Override
  public Ordinal visit(Expr.Negation negation) {
    return exact(Operator.SUBTRACT, Ordinal.of(0), of(negation.operand()), negation.span());
  }

  @Override
  public Ordinal visit(Expr.Binary binary) {
    return binary(binary.sign(), of(binary.left()), of(binary.right()), binary.span());
  }

  @Override
  public Ordinal visit(Expr.SetOf set) {
    throw new IllegalArgumentException("a set is not ordinal");
  }

  @Override
  public Ordinal visit(Expr.Closure closure) {
    throw new IllegalArgumentException("a closure is not ordinal");
  }

  private Ordinal truth(Value condition) {
    return new Ordinal(in.code.resize(condition, IrType.I32, false), TRUTH);
  }

  /** Traps unless the value is in the range. */
  Ordinal narrow(Ordinal operand, Range range, Span span) {
    if (range.contains(operand.declared())) {
      return operand;
    }
    Checks.inRange(in.code.at(span), operand.value(), range.low(), range.high(), Faults.RANGE);
    return new Ordinal(operand.value(), operand.declared().intersect(range));
  }

  private Ordinal binary(Sign sign, Ordinal left, Ordinal right, Span span) {
    return switch (sign) {
      case PLUS -> exact(Operator.ADD, left, right, span);
      case MINUS -> exact(Operator.SUBTRACT, left, right, span);
      case TIMES -> exact(Operator.MULTIPLY, left, right, span);
      case DIV -> quotient(left, right, in.code.at(span));
      default -> modulo(left, right, in.code.at(span));
    };
  }

  private Ordinal exact(Operator operator, Ordinal left, Ordinal right, Span span) {
    Range declared = results(operator, left.declared(), right.declared());
    in.code.at(span);
    return Range.INTEGER.contains(declared)
        ? new Ordinal(in.code.binary(operator, left.value(), right.value()), declared)
        : new Ordinal(
            Checks.exact(in.code, operator, left.value(), right.value()),
            declared.intersect(Range.INTEGER));
  }

  private static Range results(Operator operator, Range a, Range b) {
    return switch (operator) {
      case ADD -> new Range(a.low() + b.low(), a.high() + b.high());
      case SUBTRACT -> new Range(a.low() - b.high(), a.high() - b.low());
      default ->
          Stream.of(a.low() * b.low(), a.low() * b.high(), a.high() * b.low(), a.high() * b.high())
              .map(Range::of)
              .reduce(Range.EMPTY, Range::hull);
    };
  }

  private static Ordinal quotient(Ordinal left, Ordinal right, FunctionBuilder code) {
    Checks.divisor(code, right.value());
    if (!right.isConstantIn(POSITIVE)) {
      code.check(
          code.binary(
              Operator.OR,
              code.compare(Relation.UNEQUAL, left.value(), Value.i32(Integer.MIN_VALUE)),
              code.compare(Relation.UNEQUAL, right.value(), Value.i32(-1))),
          Fault.OVERFLOW);
    }
    return new Ordinal(
        code.binary(Operator.QUOTIENT, left.value(), right.value()),
        quotients(left.declared(), right.declared()));
  }

  private static Range quotients(Range a, Range b) {
    return b.low() <= 0
        ? Range.INTEGER
        : new Range(Math.min(0, a.low() / b.low()), Math.max(0, a.high() / b.low()));
  }

  /** 6.7.2.2: the modulus must be positive, and the result is never negative. */
  private static Ordinal modulo(Ordinal left, Ordinal right, FunctionBuilder code) {
    Value modulus = right.value();
    if (!right.isConstantIn(POSITIVE)) {
      code.check(code.compare(Relation.GREATER, modulus, Value.i32(0)), Faults.MODULUS, modulus);
    }
    Value result =
        modulus instanceof Value.Int constant && Long.bitCount(constant.value()) == 1
            ? code.binary(Operator.AND, left.value(), Value.i32(constant.value() - 1))
            : code.apply(Intrinsic.FLOOR_MOD, left.value(), modulus);
    return new Ordinal(result, new Range(0, right.declared().high() - 1));
  }

  private Ordinal apply(Expr.Apply apply, Range type) {
    if (apply.primitive().isInRuntime()) {
      return new Ordinal(in.primitives.apply(apply), type);
    }
    Expr argument = apply.arguments().get(0);
    Span span = apply.span();
    return switch (apply.primitive()) {
      case RETYPE -> narrow(of(argument), type, span);
      case SUCC -> narrow(exact(Operator.ADD, of(argument), Ordinal.of(1), span), type, span);
      case PRED -> narrow(exact(Operator.SUBTRACT, of(argument), Ordinal.of(1), span), type, span);
      case ODD ->
          new Ordinal(in.code.binary(Operator.AND, of(argument).value(), Value.i32(1)), TRUTH);
      case SQR -> square(of(argument), span);
      case ABS -> absolute(of(argument), span);
      case TRUNC, ROUND -> new Ordinal(in.values.toInteger(apply), type);
      default -> new Ordinal(in.primitives.apply(apply), type);
    };
  }

  private Ordinal square(Ordinal operand, Span span) {
    return exact(Operator.MULTIPLY, operand, operand, span);
  }

  private Ordinal absolute(Ordinal operand, Span span) {
    if (operand.declared().contains(Integer.MIN_VALUE)) {
      in.code
          .at(span)
          .check(
              in.code.compare(Relation.UNEQUAL, operand.value(), Value.i32(Integer.MIN_VALUE)),
              Fault.OVERFLOW);
    }
    Range declared =
        new Range(0, Math.max(operand.declared().high(), -operand.declared().low()))
            .intersect(Range.INTEGER);
    return new Ordinal(in.code.apply(Intrinsic.ABS, operand.value()), declared);
  }
}
