package puck.pascal.lower;

import puck.ir.Access;
import puck.ir.Value;
import puck.pascal.types.Type;

/**
 * A variable in memory.
 *
 * @param shift the number of bits below it in its first byte
 * @param bits its width if it is packed, or else -1
 */
record Place(String name, Type type, Value address, Access access, int shift, int bits) {
  Place(String name, Type type, Value address, Access access) {
    this(name, type, address, access, 0, -1);
  }

  /** Whether its bytes may have been written as another type. */
  boolean isPunned() {
    return access.region() == null;
  }

  /** The access for one of its components. */
  Access part(Access typed) {
    return isPunned() ? Access.UNTYPED : typed;
  }
}
