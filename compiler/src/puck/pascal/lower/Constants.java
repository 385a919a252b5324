package puck.pascal.lower;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import puck.ir.GlobalVariable;
import puck.ir.IrType;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Unit;
import puck.pascal.tree.Variable;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Field;
import puck.pascal.types.FieldList;
import puck.pascal.types.RecordLayout;
import puck.pascal.types.RecordType;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** Structured constants and the initial values of global variables, as static data. */
final class Constants {
  /** A larger variable gets the initial values of its fields from a loop, to keep files small. */
  private static final int LARGEST_IMAGE = 4096;

  private final Unit unit;
  private final Storage storage;
  private final Map<Value.Constant, GlobalVariable> pool = new LinkedHashMap<>();

  /** By the list or map of components, which all uses of a named constant share. */
  private final IdentityHashMap<Object, Value> addresses = new IdentityHashMap<>();

  private final Map<Type, Boolean> defaults = new HashMap<>();

  Constants(Unit unit) {
    this.unit = unit;
    this.storage = unit.storage();
  }

  Collection<GlobalVariable> globals() {
    return pool.values();
  }

  Value address(Expr constant) {
    if (constant instanceof Expr.Text text
        && text.bytes().length() == text.type().length().known()) {
      return new Value.Text(IrType.I8, text.bytes());
    }
    if (constant instanceof Expr.ArrayOf array) {
      return addresses.computeIfAbsent(array.elements(), key -> pooled(constant));
    }
    return constant instanceof Expr.RecordOf record
        ? addresses.computeIfAbsent(record.fields(), key -> pooled(constant))
        : pooled(constant);
  }

  private Value pooled(Expr constant) {
    return pool.computeIfAbsent(
            data(constant),
            data ->
                new GlobalVariable(
                    new Value.Global(unit.name() + "-constant-" + (pool.size() + 1), data.type()),
                    data,
                    true,
                    false))
        .symbol();
  }

  /** Whether it needs no code to start with its value. Another unit may use an export first. */
  boolean startsComplete(Variable global) {
    return !hasDefaults(global.type())
        || unit.initialValues().containsKey(global.name())
        || storage.size(global.type()).known() <= LARGEST_IMAGE
        || unit.exports().contains(global);
  }

  Value.Constant initialValue(Variable global) {
    Expr value = unit.initialValues().get(global.name());
    if (value != null) {
      return data(value);
    }
    Type type = global.type();
    if (!hasDefaults(type) || !startsComplete(global)) {
      return new Value.Zero(storage.memory(type));
    }
    Image image = new Image(storage, type);
    writeDefaults(image, type, 0);
    return image.toConstant();
  }

  boolean hasDefaults(Type type) {
    Boolean known = defaults.get(type);
    if (known == null) {
      known =
          type instanceof RecordType record
              ? !withDefaults(record.fields()).isEmpty()
              : type.components().anyMatch(this::hasDefaults);
      defaults.put(type, known);
    }
    return known;
  }

  /** The fields that have or contain initial values. Of the variants, the first such one counts. */
  List<Field> withDefaults(FieldList list) {
    return Stream.concat(
            list.fixed().stream()
                .filter(
                    field ->
                        unit.initialValues().containsKey(field.name())
                            || hasDefaults(field.type())),
            list.variants().stream()
                .map(variant -> withDefaults(variant.fields()))
                .filter(fields -> !fields.isEmpty())
                .limit(1)
                .flatMap(List::stream))
        .toList();
  }

  private Value.Constant data(Expr constant) {
    Image image = new Image(storage, constant.type());
    image.write(constant, 0);
    return image.toConstant();
  }

  private void writeDefaults(Image image, Type type, long offset) {
    if (type instanceof ArrayType array && hasDefaults(array)) {
      for (long i = 0; i < array.length().known(); i++) {
        writeDefaults(image, array.element(), offset + i * storage.stride(array).known());
      }
    } else if (type instanceof RecordType record) {
      List<Field> fields = withDefaults(record.fields());
      image.select(record, fields, offset);
      for (Field field : fields) {
        RecordLayout.Position position = storage.of(record).position(field);
        Expr value = unit.initialValues().get(field.name());
        if (value == null) {
          writeDefaults(image, field.type(), offset + position.offset().known());
        } else {
          image.write(value, offset, position);
        }
      }
    }
  }
}
