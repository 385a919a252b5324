package puck.pascal.lower;

import java.util.List;
import puck.ir.Access;
import puck.ir.Value;
import puck.pascal.types.Type;

/**
 * A variable in memory.
 *
 * @param shift the number of bits below it in its first byte
 * @param bits its width if it is packed, or else -1
 * @param guards the variants that must be active for it to exist, if they are checked
 */
record Place(
    String name,
    Type type,
    Value address,
    Access access,
    int shift,
    int bits,
    List<Variants.Guard> guards) {
  Place(String name, Type type, Value address, Access access, int shift, int bits) {
    this(name, type, address, access, shift, bits, List.of());
  }

  Place(String name, Type type, Value address, Access access) {
    this(name, type, address, access, 0, -1);
  }

  Place guarded(List<Variants.Guard> all) {
    return new Place(name, type, address, access, shift, bits, all);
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
