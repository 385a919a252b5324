package puck.oberon.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.target.Target;

/** How the values of each type lie in memory. */
public final class Representation {
  /** Before a record on the heap: room for its type tag, keeping the record aligned. */
  public static final int RECORD_HEADER = 8;

  /**
   * {@code offsets} is null if the struct has a field for each of the record's, after one for its
   * base.
   */
  private record Shape(IrType.Struct struct, @Nullable List<Long> offsets) {}

  private final Layout layout;
  private final Map<RecordType, Shape> records = new HashMap<>();

  public Representation(Target target) {
    this.layout = new Layout(target);
  }

  public Layout layout() {
    return layout;
  }

  /** An open array counts as one of length 0, and so does one with an error. */
  public IrType of(Type type) {
    if (type instanceof ArrayType array) {
      return new IrType.Array(
          array.isOpenArray() || array.element().isInvalid() ? 0 : array.length(),
          of(array.element()));
    }
    if (type instanceof RecordType record) {
      return struct(record);
    }
    return type instanceof BasicType basic ? scalar(basic) : IrType.PTR;
  }

  private static IrType scalar(BasicType basic) {
    return switch (basic) {
      case BOOLEAN -> IrType.BOOL;
      case REAL32 -> IrType.F32;
      case REAL64 -> IrType.F64;
      case SYSTEM_PTR, NIL -> IrType.PTR;
      case NONE, INVALID -> IrType.VOID;
      default -> new IrType.Int(basic.bits());
    };
  }

  public long size(Type type) {
    return layout.size(of(type));
  }

  public IrType.Struct struct(RecordType record) {
    return shape(record).struct();
  }

  /** The field's place in its owner's struct; empty if the struct is a plain block of memory. */
  public OptionalInt index(Field field) {
    return shape(field.owner()).offsets() == null
        ? OptionalInt.of(field.index() + (field.owner().base() == null ? 0 : 1))
        : OptionalInt.empty();
  }

  public long offset(Field field) {
    Shape shape = shape(field.owner());
    int index = field.index() + (field.owner().base() == null ? 0 : 1);
    return shape.offsets() == null
        ? layout.offset(shape.struct(), index)
        : shape.offsets().get(index);
  }

  private Shape shape(RecordType record) {
    Shape shape = records.get(record);
    if (shape == null) {
      List<IrType> parts =
          Stream.concat(Stream.ofNullable(record.base()), record.fields().stream().map(Field::type))
              .map(this::of)
              .toList();
      String name = record.origin().linkName();
      shape =
          switch (record.packing()) {
            case TAGGED, UNTAGGED, VOLATILE -> new Shape(new IrType.Struct(name, parts), null);
            case NOALIGN -> block(name, parts, 1, false);
            case ALIGN2 -> block(name, parts, 2, false);
            case ALIGN4 -> block(name, parts, 4, false);
            case ALIGN8 -> block(name, parts, 8, false);
            case UNION -> block(name, parts, 8, true);
          };
      records.put(record, shape);
    }
    return shape;
  }

  /** Lays out what LLVM's structs cannot express. */
  private Shape block(String name, List<IrType> parts, int mostAlignment, boolean overlaid) {
    List<Long> offsets = new ArrayList<>();
    long size = 0;
    int alignment = 1;
    for (IrType part : parts) {
      int natural = !overlaid && part.isScalar() ? (int) layout.size(part) : layout.alignment(part);
      int partAlignment = Math.min(natural, mostAlignment);
      long offset = overlaid ? 0 : Layout.roundUp(size, partAlignment);
      offsets.add(offset);
      size = Math.max(size, offset + layout.size(part));
      alignment = Math.max(alignment, partAlignment);
    }
    IrType filler =
        new IrType.Array(
            Layout.roundUp(size, alignment) / alignment, new IrType.Int(Byte.SIZE * alignment));
    // The collector finds only pointers that are aligned.
    boolean traced =
        alignment >= layout.alignment(IrType.PTR) && parts.stream().anyMatch(layout::hasPointers);
    return new Shape(
        new IrType.Struct(
            name, traced ? List.of(filler, new IrType.Array(0, IrType.PTR)) : List.of(filler)),
        offsets);
  }
}
