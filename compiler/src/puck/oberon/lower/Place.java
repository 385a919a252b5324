package puck.oberon.lower;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Value;
import puck.oberon.types.ArrayType;
import puck.oberon.types.Type;

/**
 * A variable whose designator has been evaluated.
 *
 * @param lengths one i32 for each open dimension
 * @param tag yields the descriptor of a record whose dynamic type may be an extension; else null
 */
record Place(
    Value address, Type type, Access access, List<Value> lengths, @Nullable Supplier<Value> tag) {
  /** A variable that is declared as such, and so is no part of an array or a record. */
  static final Access WHOLE_VARIABLE = Access.in("[variable]");

  Place(Value address, Type type, Access access) {
    this(address, type, access, List.of(), null);
  }

  Place as(Type newType) {
    return new Place(address, newType, access, lengths, tag);
  }

  /** The length of an array, as i32. */
  Value length() {
    return lengths.isEmpty()
        ? Value.i32(type.isOpenArray() ? Integer.MAX_VALUE : ((ArrayType) type).length())
        : lengths.get(0);
  }

  /** The length of an array in an open or a fixed dimension, as i32. */
  Value length(int dimension) {
    ArrayType array = (ArrayType) type;
    for (int i = 0; i < dimension; i++) {
      array = (ArrayType) array.element();
    }
    return dimension < lengths.size() ? lengths.get(dimension) : Value.i32(array.length());
  }

  /** The type that is repeated to make up an open array; any other type itself. */
  Type content() {
    return type instanceof ArrayType array ? array.fixedElement() : type;
  }
}
