package puck.ir.c;

import java.util.List;
import java.util.function.Supplier;
import puck.ir.IrType;

/** A type as C declares it. */
public sealed interface CType
    permits CType.Scalar, CType.Pointer, CType.Array, CType.Struct, CType.Opaque, CFunction {
  Scalar VOID = new Scalar("void", IrType.VOID, false);
  Scalar BOOL = new Scalar("bool", IrType.BOOL, false);
  Scalar CHAR = new Scalar("char", IrType.I8, false);
  Scalar UNSIGNED_CHAR = new Scalar("unsigned char", IrType.I8, false);
  Scalar FLOAT = new Scalar("float", IrType.F32, true);
  Scalar DOUBLE = new Scalar("double", IrType.F64, true);
  Scalar INT32 = integer(Integer.SIZE, true);
  Pointer ANY_POINTER = new Pointer(VOID, false);

  static Scalar integer(int bits, boolean signed) {
    return new Scalar((signed ? "int" : "uint") + bits + "_t", new IrType.Int(bits), signed);
  }

  /** A number, or void. */
  record Scalar(String spelling, IrType representation, boolean signed) implements CType {}

  /** Also stands for an array that is a parameter. */
  record Pointer(CType target, boolean readOnly) implements CType {}

  /** Of length 0 if it is open. */
  record Array(long length, CType element, long stride) implements CType {}

  /** A record that C may only point to. */
  record Opaque(String name) implements CType {}

  /**
   * A struct or a union. Its members are supplied late, since they may point to it.
   *
   * @param packing the most that a member is aligned to; 0 for no limit
   */
  record Struct(
      String name,
      boolean isUnion,
      int packing,
      long size,
      int alignment,
      Supplier<List<Member>> members)
      implements CType {}

  /** A field, or a parameter at offset 0. */
  record Member(String name, CType type, long offset) {
    public Member(String name, CType type) {
      this(name, type, 0);
    }
  }

  /** The element type of the innermost dimension of an array; any other type itself. */
  static CType innermost(CType type) {
    return type instanceof Array array ? innermost(array.element()) : type;
  }

  /** How a function holds a parameter or a result of a type. */
  static IrType representationOf(CType type) {
    return type instanceof Scalar scalar ? scalar.representation() : IrType.PTR;
  }
}
