package puck.pascal.lower;

import java.util.Locale;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Conversion;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.SetType;

/** Expressions whose value fits a register; reals and pointers are translated here. */
final class Values implements Expr.Visitor<Value> {
  private final Activation in;

  Values(Activation in) {
    this.in = in;
  }

  Value scalar(Expr expr) {
    if (expr.type() instanceof OrdinalType) {
      return in.ordinals.of(expr).value();
    }
    return expr.type() instanceof SetType ? in.sets.of(expr) : expr.accept(this);
  }

  @Override
  public Value visit(Expr.Datum datum) {
    return datum instanceof Expr.Real real ? real(real.value()) : Value.NULL;
  }

  @Override
  public Value visit(Expr.Designator designator) {
    return in.memory.load(in.places.of(designator));
  }

  @Override
  public Value visit(Expr.SetOf set) {
    return in.sets.of(set);
  }

  @Override
  public Value visit(Expr.Extent extent) {
    return quantity(extent.quantity(), IrType.I32);
  }

  @Override
  public Value visit(Expr.Call call) {
    return in.invocations.call(call);
  }

  @Override
  public Value visit(Expr.Convert conversion) {
    Value operand = scalar(conversion.operand());
    return operand.type().equals(IrType.I32)
        ? in.code.convert(Conversion.INTEGER_TO_REAL, operand, IrType.F64)
        : operand;
  }

  @Override
  public Value visit(Expr.Negation negation) {
    return in.code.apply(Intrinsic.REAL_NEGATE, scalar(negation.operand()));
  }

  @Override
  public Value visit(Expr.Closure closure) {
    throw new IllegalArgumentException("a closure takes two registers");
  }

  private static Value real(double value) {
    return new Value.Real(IrType.F64, value);
  }

  @Override
  public Value visit(Expr.Binary binary) {
    Value left = scalar(binary.left());
    Value right = scalar(binary.right());
    Operator operator =
        switch (binary.sign()) {
          case PLUS -> Operator.REAL_ADD;
          case MINUS -> Operator.REAL_SUBTRACT;
          case TIMES -> Operator.REAL_MULTIPLY;
          default -> Operator.REAL_DIVIDE;
        };
    if (operator == Operator.REAL_DIVIDE) {
      Checks.divisor(in.code.at(binary.span()), right);
    }
    return in.code.binary(operator, left, right);
  }

  @Override
  public Value visit(Expr.Apply apply) {
    Primitive primitive = apply.primitive();
    if (primitive.isInRuntime()) {
      return in.primitives.apply(apply);
    }
    Value x = scalar(apply.arguments().get(0));
    FunctionBuilder code = in.code.at(apply.span());
    return switch (primitive) {
      case ABS -> code.apply(Intrinsic.REAL_ABS, x);
      case SQR -> code.binary(Operator.REAL_MULTIPLY, x, x);
      case SQRT ->
          code.apply(Intrinsic.SQUARE_ROOT, unless(Relation.LESS, x, Faults.NEGATIVE_ROOT));
      case LN ->
          code.callRuntime(IrType.F64, "log", unless(Relation.LESS_OR_EQUAL, x, Faults.LOGARITHM));
      case ARCTAN -> code.callRuntime(IrType.F64, "atan", x);
      default -> code.callRuntime(IrType.F64, primitive.name().toLowerCase(Locale.ROOT), x);
    };
  }

  /** Traps if a real has this relation to zero. */
  private Value unless(Relation relation, Value x, Fault fault) {
    in.code.check(in.code.not(in.code.compare(relation, x, real(0))), fault);
    return x;
  }

  /** Trunc or round. Adding just under a half rounds halves away from zero and nothing else. */
  Value toInteger(Expr.Apply apply) {
    Value x = scalar(apply.arguments().get(0));
    FunctionBuilder code = in.code.at(apply.span());
    double half = Math.nextDown(0.5);
    Value moved =
        apply.primitive() == Primitive.TRUNC
            ? x
            : code.binary(
                Operator.REAL_ADD,
                x,
                code.select(code.compare(Relation.LESS, x, real(0)), real(-half), real(half)));
    code.check(
        code.binary(
            Operator.AND,
            code.compare(Relation.GREATER, moved, real(Integer.MIN_VALUE - 1.0)),
            code.compare(Relation.LESS, moved, real(Integer.MAX_VALUE + 1.0))),
        Fault.REAL_TO_INTEGER,
        x);
    return code.convert(Conversion.REAL_TO_INTEGER, moved, IrType.I32);
  }

  /** Needs no check: the checker has computed the same for every variable that exists. */
  Value quantity(Quantity quantity, IrType type) {
    FunctionBuilder code = in.code;
    if (quantity instanceof Quantity.Parameter parameter) {
      return code.resize(
          code.load(parameter.toString(), IrType.I32, in.cell(parameter), Access.FRAME),
          type,
          true);
    }
    if (!(quantity instanceof Quantity.Computed computed)) {
      return Value.integer(type, quantity.known());
    }
    // Only a quotient needs more than the low bits of its operands.
    IrType width = computed.step() == Quantity.Step.DIVIDE ? IrType.I64 : type;
    Value left = quantity(computed.left(), width);
    Value right = quantity(computed.right(), width);
    return switch (computed.step()) {
      case ADD -> code.binary(Operator.ADD, left, right);
      case SUBTRACT -> code.binary(Operator.SUBTRACT, left, right);
      case MULTIPLY -> code.binary(Operator.MULTIPLY, left, right);
      case DIVIDE -> code.resize(code.binary(Operator.QUOTIENT, left, right), type, true);
      case MAX -> code.select(code.compare(Relation.GREATER, left, right), left, right);
    };
  }
}
