package puck.pascal.types;

/** The integers from {@code low} to {@code high}; none if {@code low} is the greater. */
public record Range(long low, long high) {
  public static final Range EMPTY = new Range(1, 0);
  public static final Range INTEGER = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Range BYTE = new Range(0, 255);

  public static Range of(long value) {
    return new Range(value, value);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public long count() {
    return Math.max(0, high - low + 1);
  }

  public boolean contains(long value) {
    return low <= value && value <= high;
  }

  public boolean contains(Range other) {
    return other.isEmpty() || (low <= other.low && other.high <= high);
  }

  /** The smallest range that contains both. */
  public Range hull(Range other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Range intersect(Range other) {
    return new Range(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** The fewest bits that hold every value, in two's complement if some are negative. */
  public int bits() {
    int magnitude = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, Math.max(high, ~low)));
    return low < 0 ? magnitude + 1 : magnitude;
  }
}
