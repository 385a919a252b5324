package puck.ir;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Says that a function has C's convention for records by value. The IR passes their addresses all
 * the same, that of a result first, and the code generator converts.
 *
 * @param adapter whether the function is one that the code generator makes up: it has the IR's
 *     convention, and calls the C function that it gets before the other arguments
 * @param fixed if the function is variadic, the number of parameters before "..."; else negative
 */
public record RecordPassing(
    @Nullable Shape result, SortedMap<Integer, Shape> parameters, boolean adapter, int fixed) {
  /** No ABI looks at the parts of a larger record. */
  public static final int LARGEST_DETAILED = 32;

  /** A scalar within a record. */
  public record Part(long offset, IrType type) {}

  /** What an ABI asks about a record. */
  public record Shape(long size, int alignment, List<Part> parts, boolean hasUnion) {}
}
