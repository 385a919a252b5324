package puck.oberon.lower;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import puck.ir.Access;
import puck.ir.Checks;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Field;
import puck.oberon.types.PointerType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Representation;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Evaluates designators. */
final class Places {
  private final Body body;
  private final FunctionBuilder code;

  Places(Body body) {
    this.body = body;
    this.code = body.code;
  }

  /** SYSTEM.BYTE can be a part of anything, and C may do as it likes with its own data. */
  static Access accessFor(Type type, Access usual) {
    if (type instanceof RecordType record && record.isVolatile()) {
      return Access.REGISTER;
    }
    if (type instanceof RecordType record && !record.isTagged()) {
      return record.packing() == RecordType.Packing.UNTAGGED ? Access.UNTYPED : Access.UNALIGNED;
    }
    return type == BasicType.SYSTEM_BYTE
            || isUntaggedPointer(type)
            || (type instanceof ArrayType array && array.isUntagged())
        ? Access.UNTYPED
        : usual;
  }

  /** Any other pointer leads to an object on the heap. */
  static boolean isUntaggedPointer(Type type) {
    return type instanceof PointerType pointer
        && (pointer.base() instanceof ArrayType array
            ? array.isUntagged()
            : pointer.base() instanceof RecordType record && !record.isTagged());
  }

  /** Whether the memory of a variable may also be that of one with another type. */
  static boolean isOverlaid(Expression variable) {
    if (variable instanceof Expression.Variable named) {
      Symbol.Procedure owner = named.variable().owner();
      return named.variable().external() != null
          || (owner != null
              && owner.type().isForeign()
              && named.variable().mode() != null
              && !SharedVariables.holdsValue(named.variable()));
    }
    if (variable instanceof Expression.Dereference target) {
      return isUntaggedPointer(target.pointer().type());
    }
    if (variable instanceof Expression.FieldOf field) {
      return field.field().owner().packing() == RecordType.Packing.UNION
          || isOverlaid(field.record());
    }
    if (variable instanceof Expression.Guard guard && guard.type() instanceof RecordType record) {
      return !record.isTagged() || isOverlaid(guard.subject());
    }
    return (variable instanceof Expression.Element || variable instanceof Expression.StringOf)
        && isOverlaid(variable.operands().get(0));
  }

  /** A value that is no variable gets a temporary one. */
  Place of(Expression designator) {
    code.at(designator.span());
    if (designator instanceof Expression.Variable variable) {
      return body.variables.place(variable.variable());
    }
    if (designator instanceof Expression.FieldOf field) {
      return field(of(field.record()), field.field());
    }
    if (designator instanceof Expression.Element element) {
      return element(element);
    }
    if (designator instanceof Expression.Dereference dereference) {
      return dereference(dereference);
    }
    if (designator instanceof Expression.Guard guard) {
      return body.tags.guard(guard);
    }
    if (designator instanceof Expression.View view) {
      return view(view);
    }
    if (designator instanceof Expression.Overlay overlay) {
      return overlay(overlay);
    }
    if (designator instanceof Expression.Call call && call.type().isAggregate()) {
      return new Place(body.calls.call(call), call.type(), Access.UNTYPED);
    }
    return designator.type().isString()
        ? body.strings.asArray(designator)
        : temporary(designator.type(), body.values.of(designator));
  }

  Place temporary(Type type, Value value) {
    Place place = new Place(code.slot("temporary", value.type()), type, Place.WHOLE_VARIABLE);
    body.store(place, value);
    return place;
  }

  /** The number of bytes, as a word. */
  Value size(Place place) {
    Value size = code.sizeOf(body.irType(place.content()));
    for (Value length : place.lengths()) {
      size = code.binary(Operator.MULTIPLY, code.resize(length, body.word(), false), size);
    }
    return size;
  }

  Place field(Place record, Field field) {
    Representation representation = body.module.representation;
    IrType.Struct struct = representation.struct(field.owner());
    OptionalInt index = representation.index(field);
    Value address =
        index.isPresent()
            ? code.field(field.name(), struct, record.address(), index.getAsInt())
            : code.element(IrType.I8, record.address(), Value.i32(representation.offset(field)));
    return new Place(
        address,
        field.type(),
        record.type() instanceof RecordType whole && whole.isVolatile()
            ? Access.REGISTER
            : accessOfPart(record, field.type(), Access.in(struct.name() + "." + field.name())));
  }

  private static Access accessOfPart(Place whole, Type part, Access usual) {
    return whole.access().region() == null ? whole.access() : accessFor(part, usual);
  }

  private Place element(Expression.Element element) {
    Place array = of(element.array());
    Value index = body.values.integer(element.index());
    code.at(element.index().span());
    boolean measured = !array.type().isOpenArray() || !array.lengths().isEmpty();
    if (!array.lengths().isEmpty()) {
      checkIndex(index, array.length());
    } else if (measured && ((ArrayType) array.type()).length() == 0) {
      checkIndex(index, Value.i32(0));
    } else if (measured) {
      Checks.inRange(code, index, 0, ((ArrayType) array.type()).length() - 1L, Fault.INDEX);
    }
    Value offset = code.resize(index, body.word(), !measured);
    List<Value> inner = array.lengths().stream().skip(1).toList();
    for (Value length : inner) {
      offset = code.binary(Operator.MULTIPLY, offset, code.resize(length, body.word(), false));
    }
    Type unit = element.type() instanceof ArrayType row ? row.fixedElement() : element.type();
    return new Place(
        code.element(body.irType(unit), array.address(), offset),
        element.type(),
        accessOfPart(array, element.type(), Access.ELEMENT),
        inner,
        null);
  }

  private void checkIndex(Value index, Value length) {
    Value within =
        code.test(
            index, "inRange", Relation.BELOW, index, code.resize(length, index.type(), false));
    code.check(within, Fault.INDEX_BELOW_LENGTH, code.resize(index, IrType.I64, true), length);
  }

  private Place dereference(Expression.Dereference dereference) {
    Value pointer = body.values.of(dereference.pointer());
    Checks.notNil(code.at(dereference.pointer().span()), pointer, Fault.NIL);
    Type type = dereference.type();
    int dimensions = type instanceof ArrayType array ? array.openDimensions() : 0;
    List<Value> lengths =
        IntStream.range(0, dimensions)
            .mapToObj(
                i -> code.load("length", IrType.I32, lengthAddress(pointer, i), Access.HEADER))
            .toList();

    return new Place(
        pointer,
        type,
        accessFor(type, Access.TYPED),
        lengths,
        type.isExtensible() ? () -> body.tags.ofObject(pointer) : null);
  }

  /**
   * An open array on the heap has its lengths before its first element, the outermost one nearest.
   */
  Value lengthAddress(Value array, int dimension) {
    return code.element(IrType.I32, array, Value.i32(-1L - dimension));
  }

  private Place view(Expression.View view) {
    Place subject = of(view.subject());
    if (view.type() instanceof ArrayType array && array.openDimensions() > 0) {
      // A table of BYTEs has no terminator.
      Value bytes =
          array.element() == BasicType.UINT8 && view.subject().type().isString()
              ? code.binary(Operator.SUBTRACT, subject.length(), Value.i32(1))
              : code.resize(size(subject), IrType.I32, false);
      return new Place(subject.address(), array, Access.UNTYPED, List.of(bytes), null);
    }
    body.module.allowPunning();
    if (view.subject() instanceof Expression.Designator || view.subject().type().isString()) {
      return new Place(subject.address(), view.type(), Access.UNALIGNED);
    }
    // The new type may be the larger one.
    long words =
        (Math.max(body.module.representation.size(view.type()), Long.BYTES) + Long.BYTES - 1)
            / Long.BYTES;
    IrType room = new IrType.Array(words, IrType.I64);
    Value copy = code.slot("bits", room);
    code.clear(room, copy, Access.UNTYPED);
    code.copy(body.irType(subject.type()), copy, subject.address());
    return new Place(copy, view.type(), Access.UNTYPED);
  }

  private Place overlay(Expression.Overlay overlay) {
    body.module.allowPunning();
    Value address = body.values.address(overlay.address());
    if (overlay.type() instanceof RecordType) {
      Value tag = body.values.address(overlay.tagOrLength());
      return new Place(address, overlay.type(), Access.UNTYPED, List.of(), () -> tag);
    }
    return new Place(
        address,
        overlay.type(),
        Access.UNTYPED,
        List.of(code.resize(body.values.integer(overlay.tagOrLength()), IrType.I32, true)),
        null);
  }
}
