package puck.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a value, or the shape of a piece of memory. */
public sealed interface IrType {
  /** One bit in a register, one byte in memory. */
  Int BOOL = new Int(1);

  Int I8 = new Int(8);
  Int I16 = new Int(16);
  Int I32 = new Int(32);
  Int I64 = new Int(64);
  Real F32 = new Real(32);
  Real F64 = new Real(64);
  Pointer PTR = new Pointer();
  Nothing VOID = new Nothing();

  /** Has no sign: the operations do. Widths above 64 bits are multiples of 64. */
  record Int(int bits) implements Scalar {
    @Override
    public String toString() {
      return bits == 1 ? "bool" : "i" + bits;
    }
  }

  record Real(int bits) implements Scalar {
    @Override
    public String toString() {
      return "f" + bits;
    }
  }

  record Pointer() implements Scalar {
    @Override
    public String toString() {
      return "ptr";
    }
  }

  record Nothing() implements NonScalar {
    @Override
    public String toString() {
      return "void";
    }
  }

  record Array(long length, IrType element) implements NonScalar {
    @Override
    public String toString() {
      return "[" + length + "]" + element;
    }
  }

  /** Laid out as in C, or without padding if packed. The name identifies it within a program. */
  record Struct(String name, List<IrType> fields, boolean packed) implements NonScalar {
    public Struct(String name, List<IrType> fields) {
      this(name, List.copyOf(fields), false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Struct struct && name.equals(struct.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Whether a register can hold it. */
  boolean isScalar();

  /** A type of values. */
  sealed interface Scalar extends IrType {
    @Override
    default boolean isScalar() {
      return true;
    }
  }

  /** A type that no value has. */
  sealed interface NonScalar extends IrType {
    @Override
    default boolean isScalar() {
      return false;
    }
  }
}
