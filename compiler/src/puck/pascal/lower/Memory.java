package puck.pascal.lower;

import java.util.List;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operator;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.Field;
import puck.pascal.types.FieldList;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Range;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;

/** Reads, writes and initialises variables. */
final class Memory {
  private final Activation in;

  Memory(Activation in) {
    this.in = in;
  }

  Value size(Type type) {
    return in.values.quantity(in.storage.size(type), in.code.layout().word());
  }

  /** What a copy of a type consists of; void if its shape does not show all that it is read as. */
  IrType content(Type type) {
    if (!hasPlainShape(type)) {
      return IrType.VOID;
    }
    return type instanceof ArrayType array && array.isDynamic()
        ? new IrType.Array(
            0, array.element().isDynamic() ? content(array.element()) : in.storage.element(array))
        : in.storage.memory(type);
  }

  private boolean hasPlainShape(Type type) {
    return type.withAllComponents()
        .noneMatch(
            part ->
                part instanceof RecordType record
                    && (record.isPacked()
                        || record.isDynamic()
                        || !record.fields().variants().isEmpty()));
  }

  void assign(Place target, Expr value) {
    if (target.type().isStructured()) {
      copy(target, in.places.of(value));
    } else {
      store(target, in.values.scalar(value));
    }
  }

  void copy(Place target, Place source) {
    if (target.type().isStructured()) {
      in.code.copy(
          target.isPunned() ? IrType.VOID : content(target.type()),
          target.address(),
          source.address(),
          size(target.type()));
    } else {
      store(target, load(source));
    }
  }

  /** The value of anything but an array or a record, in the form of {@link Symbols#register}. */
  Value load(Place place) {
    FunctionBuilder code = in.code;
    IrType register = Symbols.register(place.type());
    if (place.bits() == 0) {
      return new Value.Zero(register);
    }
    Value raw = code.load(place.name(), unit(place), place.address(), access(place));
    if (!(register instanceof IrType.Int)) {
      return raw;
    }
    boolean signed = isSigned(place);
    if (isPartial(place)) {
      int above = ((IrType.Int) raw.type()).bits() - place.shift() - place.bits();
      Value top = code.binary(Operator.SHIFT_LEFT, raw, Value.integer(raw.type(), above));
      raw =
          code.binary(
              signed ? Operator.SHIFT_RIGHT_SIGNED : Operator.SHIFT_RIGHT_UNSIGNED,
              top,
              Value.integer(raw.type(), (long) above + place.shift()));
    }
    return code.resize(raw, register, signed);
  }

  void store(Place place, Value value) {
    FunctionBuilder code = in.code;
    if (place.bits() == 0) {
      return;
    }
    IrType unit = unit(place);
    Value raw = unit instanceof IrType.Int ? code.resize(value, unit, false) : value;
    if (isPartial(place)) {
      long mask = ((1L << place.bits()) - 1) << place.shift();
      Value others =
          code.binary(
              Operator.AND,
              code.load(place.name(), unit, place.address(), access(place)),
              Value.integer(unit, ~mask));
      Value own =
          code.binary(
              Operator.AND,
              code.binary(Operator.SHIFT_LEFT, raw, Value.integer(unit, place.shift())),
              Value.integer(unit, mask));
      raw = code.binary(Operator.OR, others, own);
    }
    code.store(place.address(), raw, access(place));
  }

  /** All that the bits of an ordinal variable can stand for, whatever was written to them. */
  Range representable(Place place) {
    int bits = place.bits() < 0 ? ((IrType.Int) unit(place)).bits() : place.bits();
    if (bits == Integer.SIZE) {
      return Range.INTEGER;
    }
    return isSigned(place)
        ? new Range(-(1L << (bits - 1)), (1L << (bits - 1)) - 1)
        : new Range(0, (1L << bits) - 1);
  }

  private static boolean isSigned(Place place) {
    return place.type() instanceof OrdinalType ordinal && ordinal.range().low() < 0;
  }

  private static boolean isPartial(Place place) {
    return place.bits() > 0 && (place.shift() > 0 || place.bits() % Byte.SIZE != 0);
  }

  /** What one access moves: for a bit field, the bytes that it touches. */
  private IrType unit(Place place) {
    if (place.bits() >= 0) {
      return new IrType.Int((int) Layout.roundUp((long) place.shift() + place.bits(), Byte.SIZE));
    }
    return place.type() instanceof SetType
        ? Symbols.register(place.type())
        : in.storage.memory(place.type());
  }

  /** Bit fields share bytes, and a wide set is also read word by word. */
  private Access access(Place place) {
    if (isPartial(place)) {
      return Access.UNALIGNED;
    }
    return unit(place) instanceof IrType.Int integer && integer.bits() > Long.SIZE
        ? Access.UNTYPED
        : place.access();
  }

  void initialise(Place variable) {
    in.code.clear(in.storage.memory(variable.type()), variable.address(), variable.access());
    applyDefaults(variable);
  }

  /** Gives the fields within a cleared variable their initial values (extension 2.4). */
  void applyDefaults(Place place) {
    if (!in.unit.constants.hasDefaults(place.type())) {
      return;
    }
    if (place.type() instanceof ArrayType array) {
      in.flow.times(
          Value.i32(array.length().known()),
          position -> applyDefaults(in.places.elementAt(place, position)));
      return;
    }
    applyDefaults(place, ((RecordType) place.type()).fields());
  }

  void applyDefaults(Place record, FieldList list) {
    List<Field> fields = in.unit.constants.withDefaults(list);
    in.variants.select(record, fields);
    for (Field field : fields) {
      Place place = in.places.field(record, field);
      Expr value = in.unit.unit.initialValues().get(field.name());
      if (value == null) {
        applyDefaults(place);
      } else if (Compatibility.isVaryingString(field.type()) && value.type() != field.type()) {
        in.primitives.assignString(place, value);
      } else {
        assign(place, value);
      }
    }
  }
}
