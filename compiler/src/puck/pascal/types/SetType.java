package puck.pascal.types;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type of a set variable, or of a set expression (the canonical set type of 6.4.3.4). */
public final class SetType extends Type {
  /** The most that the elements of a set may lie apart. */
  public static final int WIDEST = 4096;

  private final @Nullable OrdinalType base;
  private final Range range;
  private final @Nullable Boolean packed;

  /**
   * Makes a set type.
   *
   * @param base null for the empty set
   * @param range holds every element, except those of constructors that only the run can tell
   * @param packed null for a constructor, which is packed or not as its context needs
   */
  public SetType(@Nullable OrdinalType base, Range range, @Nullable Boolean packed) {
    this.base = base;
    this.range = range;
    this.packed = packed;
  }

  public @Nullable OrdinalType base() {
    return base;
  }

  public Range range() {
    return range;
  }

  @Override
  public boolean isPacked() {
    return Objects.equals(packed, true);
  }

  boolean isCompatible(SetType other) {
    return (base == null || other.base == null || base.host() == other.base.host())
        && (packed == null || other.packed == null || packed.equals(other.packed));
  }

  /** The type of an expression that combines compatible sets. */
  public SetType join(SetType other) {
    OrdinalType either = base == null ? other.base : base;
    return new SetType(
        either == null ? null : either.host(),
        range.hull(other.range),
        packed == null ? other.packed : packed);
  }

  @Override
  public String structure() {
    return base == null ? "the empty set" : (isPacked() ? "packed " : "") + "set of " + base;
  }

  public SetType within(Range elements) {
    return new SetType(base, elements, packed);
  }

  /** Whether a variable could have this type, as opposed to a mere expression. */
  public boolean isDeclared() {
    return base != null && packed != null && base.range().equals(range);
  }
}
