package puck.passes.analysis;

import org.jspecify.annotations.Nullable;
import puck.ir.IrType;
import puck.ir.Operator;
import puck.ir.Relation;

/** The signed integers from one to another. */
public record Interval(long low, long high) {
  /** The values of something that is never computed. */
  public static final Interval EMPTY = new Interval(1, 0);

  public static Interval of(long value) {
    return new Interval(value, value);
  }

  /** For a type of at most 64 bits. A bool is -1 if it is true. */
  public static Interval all(IrType type) {
    long low = Long.MIN_VALUE >> (Long.SIZE - ((IrType.Int) type).bits());
    return new Interval(low, ~low);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public boolean isNatural() {
    return low >= 0;
  }

  public boolean contains(Interval other) {
    return other.isEmpty() || (low <= other.low && other.high <= high);
  }

  public Interval hull(Interval other) {
    return isEmpty()
        ? other
        : other.isEmpty()
            ? this
            : new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Interval intersect(Interval other) {
    Interval both = new Interval(Math.max(low, other.low), Math.min(high, other.high));
    return both.isEmpty() ? EMPTY : both;
  }

  /** The exact sums, differences or products; null if they may not fit 64 bits. */
  public @Nullable Interval exactly(Operator operator, Interval other) {
    try {
      return switch (operator) {
        case ADD -> new Interval(Math.addExact(low, other.low), Math.addExact(high, other.high));
        case SUBTRACT ->
            new Interval(Math.subtractExact(low, other.high), Math.subtractExact(high, other.low));
        default ->
            of(Math.multiplyExact(low, other.low))
                .hull(of(Math.multiplyExact(low, other.high)))
                .hull(of(Math.multiplyExact(high, other.low)))
                .hull(of(Math.multiplyExact(high, other.high)));
      };
    } catch (ArithmeticException overflow) {
      return null;
    }
  }

  /** Those of its values that can have a relation to some value of another. */
  public Interval where(Relation relation, Interval other) {
    boolean natural = isNatural() && other.isNatural();
    return switch (relation) {
      case EQUAL -> intersect(other);
      case UNEQUAL -> other.low == other.high ? without(other.low) : this;
      case LESS_OR_EQUAL -> intersect(new Interval(Long.MIN_VALUE, other.high));
      case GREATER_OR_EQUAL -> intersect(new Interval(other.low, Long.MAX_VALUE));
      case LESS -> where(Relation.LESS_OR_EQUAL, other).without(other.high);
      case GREATER -> where(Relation.GREATER_OR_EQUAL, other).without(other.low);
      case BELOW_OR_EQUAL -> other.isNatural() ? intersect(new Interval(0, other.high)) : this;
      case BELOW -> other.isNatural() ? intersect(new Interval(0, other.high - 1)) : this;
      case ABOVE_OR_EQUAL -> natural ? where(Relation.GREATER_OR_EQUAL, other) : this;
      case ABOVE -> natural ? where(Relation.GREATER, other) : this;
    };
  }

  /** Less a value, if that is at one of its ends. */
  private Interval without(long value) {
    if (isEmpty() || equals(of(value))) {
      return EMPTY;
    }
    return new Interval(low == value ? low + 1 : low, high == value ? high - 1 : high);
  }
}
