package puck.pascal.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.NamePool;
import puck.pascal.syntax.Name;

/** How the types of one unit lie in memory on one target (extension 2.9). */
public final class Storage {
  /** Keeps every offset within 32 bits, with room for a program's code. */
  public static final long LARGEST = 2_000_000_000;

  private final String unit;
  private final Layout layout;
  private final UnaryOperator<FieldList> completion;
  private final NamePool names = new NamePool();
  private final Map<RecordType, RecordLayout> records = new HashMap<>();
  private final Map<RecordType, IrType> structs = new HashMap<>();

  public Storage(String unit, Layout layout) {
    this(unit, layout, UnaryOperator.identity());
  }

  private Storage(String unit, Layout layout, UnaryOperator<FieldList> completion) {
    this.unit = unit;
    this.layout = layout;
    this.completion = completion;
  }

  /**
   * Another layout, in which records know their active variants.
   *
   * @param exempt the names of the {@link FieldList#untaggedParts} that must stay as they are
   */
  public Storage withSelectors(Set<Name> exempt) {
    return new Storage(unit, layout, fields -> fields.withSelectors(exempt));
  }

  public Layout layout() {
    return layout;
  }

  /** The bytes that an ordinal value takes as an item of a packed or unpacked structure. */
  public static int bytes(OrdinalType type, boolean packed) {
    if (packed) {
      int bits = type.range().bits();
      if (bits <= Short.SIZE) {
        return bits <= Byte.SIZE ? 1 : 2;
      }
    }
    return type.host() == OrdinalType.CHAR || type.host() == OrdinalType.BOOLEAN ? 1 : 4;
  }

  public Quantity size(Type type) {
    if (type instanceof ArrayType array) {
      return array.length().with(Quantity.Step.MULTIPLY, stride(array));
    }
    return type instanceof RecordType record
        ? of(record).size()
        : Quantity.of(layout.size(memory(type)));
  }

  public Quantity stride(ArrayType array) {
    return array.element() instanceof OrdinalType ordinal
        ? Quantity.of(bytes(ordinal, array.isPacked()))
        : size(array.element());
  }

  int alignment(Type type) {
    if (type instanceof ArrayType array) {
      return array.element() instanceof OrdinalType ordinal
          ? bytes(ordinal, array.isPacked())
          : alignment(array.element());
    }
    return type instanceof RecordType record
        ? of(record).alignment()
        : layout.alignment(memory(type));
  }

  public RecordLayout of(RecordType record) {
    RecordLayout known = records.get(record);
    if (known == null) {
      known = new RecordLayout(record, completion.apply(record.fields()), this);
      records.put(record, known);
    }
    return known;
  }

  /** The shape of a variable, whose type must not be dynamic. */
  public IrType memory(Type type) {
    if (type instanceof OrdinalType ordinal) {
      return new IrType.Int(Byte.SIZE * bytes(ordinal, false));
    }
    if (type instanceof SetType set) {
      // LLVM's versions disagree on the alignment of wider integers.
      SetWindow window = SetWindow.of(set.range());
      return window.bits() <= Long.SIZE
          ? window.type()
          : new IrType.Array(window.bits() / Long.SIZE, IrType.I64);
    }
    if (type instanceof ArrayType array) {
      return new IrType.Array(array.length().known(), element(array));
    }
    if (type instanceof RecordType record) {
      return struct(record);
    }
    return type == Type.REAL ? IrType.F64 : IrType.PTR;
  }

  public IrType element(ArrayType array) {
    return array.element() instanceof OrdinalType ordinal
        ? new IrType.Int(Byte.SIZE * bytes(ordinal, array.isPacked()))
        : memory(array.element());
  }

  /** Variants and bit fields are bytes, after empty arrays that give alignment and tracing. */
  private IrType struct(RecordType record) {
    IrType known = structs.get(record);
    if (known != null) {
      return known;
    }
    RecordLayout shape = of(record);
    List<IrType> fields = new ArrayList<>();
    long end = 0;
    for (Field field : shape.structFields()) {
      IrType content =
          record.isPacked() && field.type() instanceof OrdinalType ordinal
              ? new IrType.Array(bytes(ordinal, true), IrType.I8)
              : memory(field.type());
      fields.add(content);
      end = shape.position(field).offset().known() + layout.size(content);
    }
    if (shape.fields().all().count() > fields.size()) {
      fields.add(new IrType.Array(shape.size().known() - end, IrType.I8));
      fields.add(new IrType.Array(0, new IrType.Int(Byte.SIZE * shape.alignment())));
      if (record.components().anyMatch(component -> layout.hasPointers(memory(component)))) {
        fields.add(new IrType.Array(0, IrType.PTR));
      }
    }
    IrType struct =
        new IrType.Struct(
            unit
                + "."
                + names.fresh(record.name().orElse(Objects.toString(record.instance(), "record"))),
            fields);
    structs.put(record, struct);
    return struct;
  }
}
