package puck.pascal.lower;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Value;
import puck.pascal.tree.Expr;
import puck.pascal.types.Field;
import puck.pascal.types.RecordLayout;
import puck.pascal.types.RecordType;
import puck.pascal.types.SetWindow;
import puck.pascal.types.Storage;
import puck.pascal.types.Type;

/** The bytes of a constant, so that variants and bit fields need no case of their own. */
final class Image {
  private final Storage storage;
  private final Type type;

  /** The bytes that are not zero, by offset. All targets are little-endian. */
  private final NavigableMap<Long, Integer> bytes = new TreeMap<>();

  Image(Storage storage, Type type) {
    this.storage = storage;
    this.type = type;
  }

  void write(Expr constant, long offset) {
    write(constant, offset, 0, -1);
  }

  /** Writes a field of the record at the offset. */
  void write(Expr constant, long record, RecordLayout.Position field) {
    write(constant, record + field.offset().known(), field.shift(), field.bits());
  }

  /** Sets the selectors of the record at the offset, in which these fields have values. */
  void select(RecordType record, Collection<Field> given, long offset) {
    RecordLayout layout = storage.of(record);
    layout
        .selectors(given)
        .forEach(
            (selector, value) ->
                write(
                    Expr.Ordinal.integer(value, selector.name().span()),
                    offset,
                    layout.position(selector)));
  }

  private void write(Expr constant, long offset, int shift, int packedBits) {
    put(offset, ((Expr.Datum) constant).accept(new Item(offset, packedBits)).shiftLeft(shift));
  }

  /** Yields the bits of a scalar. A structure writes its components, and yields none. */
  private final class Item implements Expr.DatumVisitor<BigInteger> {
    private final long offset;
    private final int packedBits;

    Item(long offset, int packedBits) {
      this.offset = offset;
      this.packedBits = packedBits;
    }

    @Override
    public BigInteger visit(Expr.Invalid invalid) {
      throw new IllegalArgumentException("the unit has errors");
    }

    @Override
    public BigInteger visit(Expr.Ordinal ordinal) {
      int bits = packedBits < 0 ? Byte.SIZE * Storage.bytes(ordinal.type(), false) : packedBits;
      return BigInteger.valueOf(ordinal.value() & ((1L << bits) - 1));
    }

    @Override
    public BigInteger visit(Expr.Real real) {
      return new BigInteger(Long.toUnsignedString(Double.doubleToLongBits(real.value())));
    }

    @Override
    public BigInteger visit(Expr.Nil nil) {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger visit(Expr.KnownSet set) {
      return Sets.mask(set, SetWindow.of(set.type().range()));
    }

    @Override
    public BigInteger visit(Expr.Text text) {
      for (int i = 0; i < text.bytes().length(); i++) {
        put(offset + i, BigInteger.valueOf(text.bytes().charAt(i)));
      }
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger visit(Expr.ArrayOf array) {
      long stride = storage.stride(array.type()).known();
      for (int i = 0; i < array.elements().size(); i++) {
        write(array.elements().get(i), offset + i * stride, 0, (int) (Byte.SIZE * stride));
      }
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger visit(Expr.RecordOf record) {
      select(record.type(), record.fields().keySet(), offset);
      record
          .fields()
          .forEach(
              (field, value) -> write(value, offset, storage.of(record.type()).position(field)));
      return BigInteger.ZERO;
    }
  }

  private void put(long offset, BigInteger bits) {
    for (int i = 0; Byte.SIZE * i < bits.bitLength(); i++) {
      bytes.merge(offset + i, bits.shiftRight(Byte.SIZE * i).intValue() & 0xFF, (a, b) -> a | b);
    }
  }

  Value.Constant toConstant() {
    return read(storage.memory(type), 0);
  }

  private Value.Constant read(IrType shape, long offset) {
    Layout layout = storage.layout();
    Map<Long, Integer> own = bytes.subMap(offset, offset + layout.size(shape));
    if (own.isEmpty()) {
      return new Value.Zero(shape);
    }
    if (shape instanceof IrType.Array array) {
      long stride = layout.size(array.element());
      return new Value.Aggregate(
          shape,
          LongStream.range(0, array.length())
              .mapToObj(i -> read(array.element(), offset + i * stride))
              .toList());
    }
    if (shape instanceof IrType.Struct struct) {
      return new Value.Aggregate(
          shape,
          IntStream.range(0, struct.fields().size())
              .mapToObj(i -> read(struct.fields().get(i), offset + layout.offset(struct, i)))
              .toList());
    }
    long bits =
        own.entrySet().stream()
            .mapToLong(each -> (long) each.getValue() << (Byte.SIZE * (each.getKey() - offset)))
            .sum();
    return shape instanceof IrType.Real
        ? new Value.Real(shape, Double.longBitsToDouble(bits))
        : Value.integer(shape, bits);
  }
}
