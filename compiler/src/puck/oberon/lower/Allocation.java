package puck.oberon.lower;

import java.util.List;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.syntax.Attribute;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Type;

/** One call of NEW or SYSTEM.NEW. */
final class Allocation {
  private final Body body;
  private final FunctionBuilder code;
  private final Expression.Intrinsic call;
  private final Place pointer;

  Allocation(Body body, Expression.Intrinsic call) {
    this.body = body;
    this.code = body.code;
    this.call = call;
    this.pointer = body.places.of(call.operands().get(0));
  }

  void allocate() {
    Type base = ((PointerType) pointer.type()).base();
    body.store(
        pointer,
        base instanceof RecordType record
            ? record(record, Value.i64(body.module.representation.size(record)), isTraced(record))
            : array((ArrayType) base));
  }

  /** The block may hold anything, so it is traced. */
  void allocateBlock() {
    Value size = code.resize(length(call.operands().get(1)), IrType.I64, false);
    Type base = pointer.type() instanceof PointerType typed ? typed.base() : BasicType.SYSTEM_BYTE;
    if (base instanceof RecordType record
        && record.isTagged()
        && record.attribute() != Attribute.ABSTRACT) {
      Value least = Value.i64(body.module.representation.size(record));
      body.store(
          pointer,
          record(record, code.select(code.compare(Relation.LESS, size, least), least, size), true));
    } else {
      body.store(pointer, code.allocate(0, true, size));
    }
  }

  private Value record(RecordType record, Value size, boolean traced) {
    Value object = code.at(call.span()).allocate(Representation.RECORD_HEADER, traced, size);
    code.store(body.tags.tagAddress(object), Linkage.descriptor(record), Access.HEADER);
    if (Linkage.isFinalized(record)) {
      code.callRuntime(IrType.VOID, "puck_register_finalizer", object);
    }
    return object;
  }

  private Value array(ArrayType array) {
    List<Value> lengths = call.operands().stream().skip(1).map(this::length).toList();
    Value size = Value.i64(body.module.representation.size(array.fixedElement()));
    for (Value length : lengths) {
      Value count = code.resize(length, IrType.I64, false);
      boolean known =
          size instanceof Value.Int bytes
              && bytes.value() <= Integer.MAX_VALUE
              && count instanceof Value.Int;
      size =
          known
              ? Value.i64(((Value.Int) size).value() * ((Value.Int) count).value())
              : code.apply(Intrinsic.SATURATED_MULTIPLY, size, count);
    }
    // An odd size leaves a spare byte, so that a loop's pointer to the end still keeps the array
    // alive.
    size =
        size instanceof Value.Int bytes
            ? Value.i64(bytes.value() | 1)
            : code.binary(Operator.OR, size, Value.i64(1));
    int header = (int) Layout.roundUp((long) Integer.BYTES * lengths.size(), Long.BYTES);
    Value object = code.at(call.span()).allocate(header, isTraced(array.fixedElement()), size);
    for (int i = 0; i < lengths.size(); i++) {
      code.store(body.places.lengthAddress(object, i), lengths.get(i), Access.HEADER);
    }
    return object;
  }

  private Value length(Expression expression) {
    Value length = body.values.integer(expression);
    Checks.inRange(code.at(expression.span()), length, 0, Integer.MAX_VALUE, Fault.NEW_LENGTH);
    return code.resize(length, IrType.I32, true);
  }

  private boolean isTraced(Type type) {
    return code.layout().hasPointers(body.irType(type));
  }
}
