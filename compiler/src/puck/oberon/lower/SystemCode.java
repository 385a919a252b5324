package puck.oberon.lower;

import puck.diagnostic.DeviceMessage;
import puck.diagnostic.OberonMessage;
import puck.ir.Access;
import puck.ir.Conversion;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Processor;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.tree.Expression;
import puck.oberon.types.RecordType;
import puck.target.Architecture;
import puck.target.Target;

/** One call of a procedure of module SYSTEM, or of one that is as close to the machine. */
final class SystemCode {
  private final Body body;
  private final FunctionBuilder code;
  private final Expression.Intrinsic call;

  SystemCode(Body body, Expression.Intrinsic call) {
    this.body = body;
    this.code = body.code;
    this.call = call;
  }

  Value address() {
    Value address =
        operand(0) instanceof Expression.ProcedureValue procedure
            ? body.calls.symbol(procedure)
            : body.places.of(operand(0)).address();
    return call.type().isPointer() ? address : asInteger(address);
  }

  Value tag() {
    RecordType named = call.subject();
    return asInteger(
        named == null
            ? body.tags.of(operand(0))
            : named == RecordType.ANYREC ? Value.NULL : Linkage.descriptor(named));
  }

  /** Reads a whole word, as device registers require. */
  Value bit() {
    Value address = body.values.address(operand(0));
    Value number = code.resize(body.values.integer(operand(1)), IrType.I32, true);
    Value index = code.binary(Operator.SHIFT_RIGHT_SIGNED, number, Value.i32(5));
    Value word =
        code.load("word", IrType.I32, code.element(IrType.I32, address, index), Access.VOLATILE);
    return code.resize(
        code.binary(
            Operator.SHIFT_RIGHT_UNSIGNED,
            word,
            code.binary(Operator.AND, number, Value.i32(Integer.SIZE - 1))),
        IrType.BOOL,
        false);
  }

  void get() {
    Value address = body.values.address(operand(0));
    Place target = body.places.of(operand(1));
    if (target.type().isPointer()) {
      body.module.allowPunning();
    }
    body.store(target, body.load("memory", new Place(address, target.type(), Access.VOLATILE)));
  }

  void put() {
    Value address = body.values.address(operand(0));
    code.store(address, body.values.of(operand(1)), Access.VOLATILE);
  }

  /** A negative count moves nothing. */
  void move() {
    Value source = body.values.address(operand(0));
    Value target = body.values.address(operand(1));
    Value count = code.resize(body.values.integer(operand(2)), body.word(), true);
    Value none = new Value.Zero(count.type());
    code.copy(
        IrType.VOID,
        target,
        source,
        code.select(code.compare(Relation.GREATER, count, none), count, none));
  }

  Value bitField() {
    return code.binary(
        Operator.SHIFT_RIGHT_UNSIGNED,
        code.binary(Operator.AND, body.values.of(operand(0)), Value.i32(constant(1))),
        Value.i32(Integer.numberOfTrailingZeros(constant(1))));
  }

  void setBitField() {
    Place word = body.places.of(operand(0));
    int mask = constant(1);
    Value moved =
        code.binary(
            Operator.SHIFT_LEFT,
            body.values.of(operand(2)),
            Value.i32(Integer.numberOfTrailingZeros(mask)));
    body.store(
        word,
        code.binary(
            Operator.OR,
            code.binary(Operator.AND, body.load("old", word), Value.i32(~mask)),
            code.binary(Operator.AND, moved, Value.i32(mask))));
  }

  void clear() {
    Place variable = body.places.of(operand(0));
    IrType content = body.irType(variable.content());
    if (variable.lengths().isEmpty()) {
      code.clear(content, variable.address(), variable.access());
    } else {
      code.clear(content, variable.address(), body.places.size(variable));
    }
  }

  void emit() {
    requireThumb("SYSTEM.EMIT");
    for (int i = 0; i < call.operands().size(); i++) {
      Processor.instruction(code, constant(i));
    }
  }

  Value readRegister() {
    requireThumb("SYSTEM.REG");
    body.ownsFrame = true;
    return Processor.read(code, constant(0));
  }

  void writeRegister() {
    requireThumb("SYSTEM.LDREG");
    body.ownsFrame = true;
    Processor.write(code, constant(0), body.values.of(operand(1)));
  }

  private void requireThumb(String procedure) {
    Target target = code.layout().target();
    if (!target.isBareMetal() || target.architecture() != Architecture.ARM) {
      body.module.diagnostics.error(call.span(), DeviceMessage.NOT_THUMB, procedure, target.name());
    }
  }

  private int constant(int index) {
    return (int) ((Value.Int) body.values.of(operand(index))).value();
  }

  Value refuseRegisters() {
    body.module.diagnostics.error(
        call.span(), OberonMessage.NO_REGISTERS, call.primitive(), code.layout().target().name());
    return Value.FALSE;
  }

  private Value asInteger(Value pointer) {
    return code.convert(Conversion.POINTER_TO_INTEGER, pointer, body.irType(call.type()));
  }

  private Expression operand(int index) {
    return call.operands().get(index);
  }
}
