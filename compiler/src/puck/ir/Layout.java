package puck.ir;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import puck.target.Target;

/** Sizes, alignments and offsets on one target. Sizes saturate instead of overflowing. */
public final class Layout {
  private static final long HUGE = 1L << 61;

  private record Shape(long size, int alignment, List<Long> offsets, boolean hasPointers) {}

  private final Target target;
  private final IdentityHashMap<IrType.Struct, Shape> structs = new IdentityHashMap<>();

  public Layout(Target target) {
    this.target = target;
  }

  public Target target() {
    return target;
  }

  /** The integer type as wide as a pointer. */
  public IrType.Int word() {
    return new IrType.Int(8 * target.pointerSize());
  }

  public long size(IrType type) {
    return shape(type).size();
  }

  public int alignment(IrType type) {
    return shape(type).alignment();
  }

  public long offset(IrType.Struct struct, int field) {
    return shape(struct).offsets().get(field);
  }

  /** Whether the collector has to scan it. */
  public boolean hasPointers(IrType type) {
    return shape(type).hasPointers();
  }

  private Shape shape(IrType type) {
    if (type instanceof IrType.Struct struct) {
      Shape shape = structs.get(struct);
      if (shape == null) {
        shape = layOut(struct);
        structs.put(struct, shape);
      }
      return shape;
    }
    if (type instanceof IrType.Array array) {
      Shape element = shape(array.element());
      boolean huge = element.size() > 0 && array.length() > HUGE / element.size();
      return new Shape(
          huge ? HUGE : array.length() * element.size(),
          element.alignment(),
          List.of(),
          element.hasPointers());
    }
    int size = scalarSize(type);
    return new Shape(
        size, Math.min(size, target.wideAlignment()), List.of(), type instanceof IrType.Pointer);
  }

  private int scalarSize(IrType type) {
    if (type instanceof IrType.Int integer) {
      return (integer.bits() + 7) / 8;
    }
    return type instanceof IrType.Real real ? real.bits() / 8 : target.pointerSize();
  }

  private Shape layOut(IrType.Struct struct) {
    List<Long> offsets = new ArrayList<>();
    long size = 0;
    int alignment = 1;
    boolean hasPointers = false;
    for (IrType field : struct.fields()) {
      Shape shape = shape(field);
      int fieldAlignment = struct.packed() ? 1 : shape.alignment();
      long offset = roundUp(size, fieldAlignment);
      offsets.add(offset);
      size = Math.min(HUGE, offset + shape.size());
      alignment = Math.max(alignment, fieldAlignment);
      hasPointers |= shape.hasPointers();
    }
    return new Shape(roundUp(size, alignment), alignment, offsets, hasPointers);
  }

  public static long roundUp(long size, int alignment) {
    return (size + alignment - 1) / alignment * alignment;
  }
}
