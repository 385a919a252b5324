package puck.oberon.lower;

import java.util.List;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Processor;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Type;

/** One call of a predeclared procedure. */
final class PrimitiveCode {
  private static final Value NOTHING = new Value.Zero(IrType.VOID);

  private final Body body;
  private final FunctionBuilder code;
  private final Expression.Intrinsic call;
  private final List<Expression> operands;

  PrimitiveCode(Body body, Expression.Intrinsic call) {
    this.body = body;
    this.code = body.code;
    this.call = call;
    this.operands = call.operands();
  }

  Value emit() {
    code.at(call.span());
    SystemCode system = new SystemCode(body, call);
    return switch (call.primitive()) {
      case ABS -> body.arithmetic.abs(value(0));
      case ODD -> code.resize(value(0), IrType.BOOL, false);
      case MIN -> choose(Relation.LESS);
      case MAX -> choose(Relation.GREATER);
      case FLOOR -> Checks.floor(code, value(0), (IrType.Int) body.irType(call.type()));
      case CAP_ASCII, CAP_LATIN1 -> capital();
      case ARITHMETIC_SHIFT -> shift(Intrinsic.ARITHMETIC_SHIFT);
      case LOGICAL_SHIFT -> shift(Intrinsic.LOGICAL_SHIFT);
      case ROTATE -> shift(Intrinsic.ROTATE);
      case ARRAY_LENGTH ->
          code.resize(
              place(0).length((int) ((Value.Int) value(1)).value()),
              body.irType(call.type()),
              false);
      case STRING_LENGTH -> body.strings.length(operands.get(0));
      case TO_UTF8, FROM_UTF8 -> throw new IllegalStateException("a string is no single value");
      case INCREASE -> done(() -> step(Operator.ADD));
      case DECREASE -> done(() -> step(Operator.SUBTRACT));
      case INCLUDE, EXCLUDE -> done(this::changeSet);
      case NEW -> done(() -> new Allocation(body, call).allocate());
      case NEW_BLOCK -> done(() -> new Allocation(body, call).allocateBlock());
      case ASSERT -> done(this::assertion);
      case HALT -> done(() -> code.trap(Fault.HALT, wide(0)));
      case COPY -> done(() -> body.strings.copy(operands.get(0), operands.get(1)));
      case PACK -> done(this::pack);
      case UNPACK -> done(this::unpack);
      case ADDRESS -> system.address();
      case TAG -> system.tag();
      case BIT -> system.bit();
      case GET -> done(system::get);
      case PUT -> done(system::put);
      case MOVE -> done(system::move);
      case BARRIER -> done(() -> Processor.barrier(code));
      case BIT_FIELD -> system.bitField();
      case SET_BIT_FIELD -> done(system::setBitField);
      case CLEAR -> done(system::clear);
      case EMIT -> done(system::emit);
      case READ_REGISTER -> system.readRegister();
      case WRITE_REGISTER -> done(system::writeRegister);
      case CC, GETREG, PUTREG -> system.refuseRegisters();
    };
  }

  private static Value done(Runnable procedure) {
    procedure.run();
    return NOTHING;
  }

  private Value choose(Relation better) {
    Value x = value(0);
    Value y = value(1);
    return code.select(
        code.compare(call.type().isCharacter() ? better.unsigned() : better, y, x), y, x);
  }

  private Value capital() {
    Value x = value(0);
    Value small = within(x, 'a', 'z');
    if (call.primitive() == Primitive.CAP_LATIN1) {
      // The division sign lies among the small letters.
      small =
          code.binary(
              Operator.OR,
              small,
              code.binary(Operator.OR, within(x, 0xE0, 0xF6), within(x, 0xF8, 0xFE)));
    }
    return code.select(
        small, code.binary(Operator.SUBTRACT, x, Value.integer(x.type(), 'a' - 'A')), x);
  }

  private Value within(Value x, int low, int high) {
    return code.compare(
        Relation.BELOW_OR_EQUAL,
        code.binary(Operator.SUBTRACT, x, Value.integer(x.type(), low)),
        Value.integer(x.type(), (long) high - low));
  }

  private Value shift(Intrinsic kind) {
    Value x = value(0);
    Value count = body.values.integer(operands.get(1));
    int bits = ((IrType.Int) x.type()).bits();
    if (kind != Intrinsic.ROTATE && ((IrType.Int) count.type()).bits() > bits) {
      // Cutting a large count down to the operand's width could make it a small one.
      for (int limit : new int[] {bits, -bits}) {
        Value bound = Value.integer(count.type(), limit);
        count =
            code.select(
                code.compare(limit > 0 ? Relation.GREATER : Relation.LESS, count, bound),
                bound,
                count);
      }
    }
    return code.apply(kind, x, code.resize(count, x.type(), true));
  }

  private void step(Operator operator) {
    Place variable = place(0);
    Value amount = value(1);
    Type amountType = operands.get(1).type();
    Value old = body.load("old", variable);
    if (body.module.checksOverflow) {
      Value exact =
          Checks.exact(
              code,
              operator,
              code.resize(old, IrType.I64, Values.isSigned(variable.type())),
              code.resize(amount, IrType.I64, Values.isSigned(amountType)));
      body.store(variable, body.arithmetic.convert(exact, BasicType.INT64, variable.type()));
    } else {
      body.store(
          variable,
          code.binary(operator, old, code.resize(amount, old.type(), Values.isSigned(amountType))));
    }
  }

  private void changeSet() {
    Place set = place(0);
    Value bit = new SetCode(body, set.type()).singleton(operands.get(1));
    Value old = body.load("old", set);
    body.store(
        set,
        call.primitive() == Primitive.INCLUDE
            ? code.binary(Operator.OR, old, bit)
            : code.binary(Operator.AND, old, code.not(bit)));
  }

  private void assertion() {
    Value condition = value(0);
    if (operands.size() == 1) {
      code.check(condition, Fault.ASSERT);
    } else {
      code.check(condition, Fault.ASSERT_CODE, wide(1));
    }
  }

  private void pack() {
    Place x = place(0);
    Value exponent = value(1);
    Value scaled =
        code.callRuntime(
            IrType.F64,
            "ldexp",
            body.arithmetic.convert(body.load("mantissa", x), x.type(), BasicType.REAL64),
            exponent);
    body.store(x, body.arithmetic.convert(scaled, BasicType.REAL64, x.type()));
  }

  /** C's mantissa is half of Oberon's. Zero has the exponent 0. */
  private void unpack() {
    Place x = place(0);
    Place n = place(1);
    Place exponent = new Place(code.slot("exponent", IrType.I32), BasicType.INT32, Access.UNTYPED);
    Value half =
        code.callRuntime(
            IrType.F64,
            "frexp",
            body.arithmetic.convert(body.load("real", x), x.type(), BasicType.REAL64),
            exponent.address());
    body.store(
        x,
        body.arithmetic.convert(
            code.binary(Operator.REAL_ADD, half, half), BasicType.REAL64, x.type()));
    Value correction =
        code.resize(
            code.compare(Relation.UNEQUAL, half, new Value.Zero(IrType.F64)), IrType.I32, false);
    body.store(
        n,
        body.arithmetic.convert(
            code.binary(Operator.SUBTRACT, body.load("exponent", exponent), correction),
            BasicType.INT32,
            n.type()));
  }

  private Value value(int index) {
    Value value = body.values.of(operands.get(index));
    code.at(call.span());
    return value;
  }

  private Value wide(int index) {
    return code.resize(value(index), IrType.I64, true);
  }

  private Place place(int index) {
    return body.places.of(operands.get(index));
  }
}
