package puck.ir;

import org.jspecify.annotations.Nullable;

/**
 * What is known about a load or a store.
 *
 * <p>Accesses with a region promise that memory is read as the type it was written with. Two of
 * them overlap only if their types are equal, and their regions are equal or one is {@link #TYPED}.
 *
 * @param region names a class of variables, such as one field of one record type; null promises
 *     nothing
 */
public record Access(@Nullable String region, boolean isVolatile, boolean unaligned) {
  /** May overlap anything. */
  public static final Access UNTYPED = new Access(null, false, false);

  /** May overlap anything, at any address. */
  public static final Access UNALIGNED = new Access(null, false, true);

  /** At any address; a single access if that is aligned, as device registers require. */
  public static final Access VOLATILE = new Access(null, true, true);

  /** A part of a volatile record, which is aligned. */
  public static final Access REGISTER = new Access(null, true, false);

  /** May overlap any variable of its type, as a reference parameter does. */
  public static final Access TYPED = in("");

  /** An element of some array. */
  public static final Access ELEMENT = in("[element]");

  /** The type tag or a length of a heap object: no variable of the program overlaps it. */
  public static final Access HEADER = in("[header]");

  /** An address or a length that a procedure keeps for itself or for those nested in it. */
  public static final Access FRAME = in("[frame]");

  public static Access in(String region) {
    return new Access(region, false, false);
  }

  /**
   * Whether this is a typed variable of the source program. A pointer in one points to the heap.
   */
  public boolean isProgramData() {
    return region != null && !equals(HEADER) && !equals(FRAME);
  }

  public boolean mayOverlap(IrType type, Access other, IrType otherType) {
    return region == null
        || other.region == null
        || (type.equals(otherType)
            && (region.equals(other.region) || region.isEmpty() || other.region.isEmpty()));
  }
}
