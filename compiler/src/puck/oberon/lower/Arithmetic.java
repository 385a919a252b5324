package puck.oberon.lower;

import puck.ir.Checks;
import puck.ir.Conversion;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.ir.c.CFunction;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Operation;
import puck.oberon.types.BasicType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;

/** Operations on numbers, and those on sets that are alike. */
final class Arithmetic {
  private final Body body;
  private final FunctionBuilder code;

  Arithmetic(Body body) {
    this.body = body;
    this.code = body.code;
  }

  Value apply(Operation operation, Type type, Value left, Value right) {
    if (type.isSet()) {
      return code.binary(
          operation == Operation.PLUS
              ? Operator.OR
              : operation == Operation.SLASH ? Operator.XOR : Operator.AND,
          left,
          operation == Operation.MINUS ? code.not(right) : right);
    }
    boolean real = type.isReal();
    return switch (operation) {
      case PLUS ->
          real ? code.binary(Operator.REAL_ADD, left, right) : integer(Operator.ADD, left, right);
      case MINUS ->
          real
              ? code.binary(Operator.REAL_SUBTRACT, left, right)
              : integer(Operator.SUBTRACT, left, right);
      case TIMES ->
          real
              ? code.binary(Operator.REAL_MULTIPLY, left, right)
              : integer(Operator.MULTIPLY, left, right);
      case SLASH -> quotient(left, right);
      default -> divide(operation == Operation.DIV, left, right);
    };
  }

  Value integer(Operator operator, Value left, Value right) {
    return body.module.checksOverflow
        ? Checks.exact(code, operator, left, right)
        : code.binary(operator, left, right);
  }

  Value negate(Value number) {
    return number.type() instanceof IrType.Real
        ? code.apply(Intrinsic.REAL_NEGATE, number)
        : integer(Operator.SUBTRACT, new Value.Zero(number.type()), number);
  }

  Value abs(Value number) {
    if (number.type() instanceof IrType.Real) {
      return code.apply(Intrinsic.REAL_ABS, number);
    }
    Value magnitude = code.apply(Intrinsic.ABS, number);
    if (body.module.checksOverflow) {
      code.check(
          code.compare(Relation.GREATER_OR_EQUAL, magnitude, new Value.Zero(number.type())),
          Fault.OVERFLOW);
    }
    return magnitude;
  }

  /** Where the language has INF, only 0/0 is an error. */
  private Value quotient(Value left, Value right) {
    Value zero = new Value.Zero(left.type());
    boolean defined =
        body.has(Feature.UNCHECKED_QUOTIENTS)
            || isNotZero(right)
            || (body.has(Feature.INFINITY) && isNotZero(left));
    if (!defined) {
      code.check(
          body.has(Feature.INFINITY)
              ? code.binary(
                  Operator.OR,
                  code.compare(Relation.UNEQUAL, right, zero),
                  code.compare(Relation.UNEQUAL, left, zero))
              : code.test(right, "notZero", Relation.UNEQUAL, right, zero),
          Leniency.QUOTIENT);
    }
    return code.binary(Operator.REAL_DIVIDE, left, right);
  }

  private static boolean isNotZero(Value real) {
    return real instanceof Value.Real known && known.value() != 0;
  }

  private Value divide(boolean wantsQuotient, Value left, Value right) {
    if (right instanceof Value.Int divisor
        && divisor.value() > 0
        && Long.bitCount(divisor.value()) == 1) {
      return wantsQuotient
          ? code.binary(
              Operator.SHIFT_RIGHT_SIGNED,
              left,
              Value.integer(left.type(), Long.numberOfTrailingZeros(divisor.value())))
          : code.binary(Operator.AND, left, Value.integer(left.type(), divisor.value() - 1));
    }
    Checks.divisor(code, right);
    if (wantsQuotient && body.module.checksOverflow) {
      Value lowest = Value.integer(left.type(), 1L << (((IrType.Int) left.type()).bits() - 1));
      code.check(
          code.binary(
              Operator.OR,
              code.compare(Relation.UNEQUAL, left, lowest),
              code.compare(Relation.UNEQUAL, right, Value.integer(left.type(), -1))),
          Fault.OVERFLOW);
    }
    return code.apply(wantsQuotient ? Intrinsic.FLOOR_DIV : Intrinsic.FLOOR_MOD, left, right);
  }

  Value convert(Value value, Type from, Type to) {
    IrType type = body.irType(to);
    if (from.isReal()) {
      return type.equals(value.type())
          ? value
          : code.convert(
              type.equals(IrType.F64) ? Conversion.WIDEN_REAL : Conversion.NARROW_REAL,
              value,
              type);
    }
    if (to.isReal()) {
      return code.convert(
          Conversion.INTEGER_TO_REAL,
          code.resize(value, CFunction.promoted(value.type()), Values.isSigned(from)),
          type);
    }
    if (from == to) {
      return value;
    }
    if (body.module.checksOverflow
        && (from.isInteger() || from.isCharacter())
        && (to.isInteger() || to.isCharacter())
        && !TypeRelations.includes(to, from)) {
      Checks.inRange(
          code,
          code.resize(value, IrType.I64, Values.isSigned(from)),
          ((BasicType) to).min(),
          ((BasicType) to).max(),
          Fault.RANGE);
    }
    return code.resize(value, type, Values.isSigned(from));
  }

  /** SYSTEM.VAL between scalars. */
  Value reinterpret(Value value, Type from, Type to) {
    IrType type = body.irType(to);
    if (type.equals(IrType.PTR) && !TypeRelations.isExtension(from, to)) {
      body.module.allowPunning();
    }
    if (type.equals(value.type())) {
      return value;
    }
    Value bits =
        value.type() instanceof IrType.Int
            ? value
            : code.convert(
                value.type().equals(IrType.PTR)
                    ? Conversion.POINTER_TO_INTEGER
                    : Conversion.REINTERPRET,
                value,
                integerAsWide(value.type()));
    bits = code.resize(bits, integerAsWide(type), Values.isSigned(from));
    if (type instanceof IrType.Int) {
      return type.equals(IrType.BOOL)
          ? code.compare(Relation.UNEQUAL, bits, new Value.Zero(bits.type()))
          : bits;
    }
    return code.convert(
        type.equals(IrType.PTR) ? Conversion.INTEGER_TO_POINTER : Conversion.REINTERPRET,
        bits,
        type);
  }

  private IrType integerAsWide(IrType type) {
    return new IrType.Int(Byte.SIZE * (int) code.layout().size(type));
  }
}
