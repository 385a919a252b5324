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

  public static final Access VOLATILE = new Access(null, true, false);

  /** May overlap any variable of its type, as a reference parameter does. */
  public static final Access TYPED = in("");

  /** An element of some array. */
  public static final Access ELEMENT = in("[element]");

  /** The type tag or a length of a heap object: no variable of the program overlaps it. */
  public static final Access HEADER = in("[header]");

  public static Access in(String region) {
    return new Access(region, false, false);
  }
}
