package puck.ir;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operand: a register or a constant. */
public sealed interface Value {
  Constant NULL = new Zero(IrType.PTR);
  Constant FALSE = integer(IrType.BOOL, 0);
  Constant TRUE = integer(IrType.BOOL, 1);

  IrType type();

  /** The low bits of {@code value}. */
  static Int integer(IrType type, long value) {
    int unused = Math.max(0, Long.SIZE - ((IrType.Int) type).bits());
    return new Int(type, value << unused >> unused);
  }

  static Int i32(long value) {
    return integer(IrType.I32, value);
  }

  static Int i64(long value) {
    return integer(IrType.I64, value);
  }

  /** Assigned once. The name is unique within its function. */
  record Register(String name, IrType type) implements Value {}

  /** Known when the program is linked. */
  sealed interface Constant extends Value {}

  /** Made by {@link Value#integer}, so that the value is sign-extended. */
  record Int(IrType type, long value) implements Constant {}

  record Real(IrType type, double value) implements Constant {}

  /** All bits clear. */
  record Zero(IrType type) implements Constant {}

  /** The elements of an array or the fields of a struct, as an initial value. */
  record Aggregate(IrType type, List<Constant> elements) implements Constant {}

  /** The address of something outside any function. */
  sealed interface Address extends Constant {
    @Override
    default IrType type() {
      return IrType.PTR;
    }
  }

  /** Read-only characters of 8 or 16 bits, followed by a zero. */
  record Text(IrType unit, String characters) implements Address {
    public static Text utf8(String text) {
      return new Text(
          IrType.I8,
          new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }
  }

  /** A number in a table of addresses. */
  record Numbered(int number) implements Address {}

  /** Something with a name, in this module or another. */
  sealed interface Symbol extends Address {
    String name();
  }

  record Global(String name, IrType content, boolean threadLocal) implements Symbol {
    public Global(String name, IrType content) {
      this(name, content, false);
    }
  }

  /**
   * The address of code.
   *
   * @param runtime what it does, if it is a {@link RuntimeFunction}
   */
  record Function(
      String name, Signature signature, @Nullable RecordPassing records, @Nullable Effect runtime)
      implements Symbol {
    public Function(String name, Signature signature, @Nullable RecordPassing records) {
      this(name, signature, records, null);
    }

    public Function(String name, Signature signature) {
      this(name, signature, null);
    }
  }

  /** A {@link TypeDescriptor}; a root type has level 0. */
  record Descriptor(String name, int level) implements Symbol {}
}
