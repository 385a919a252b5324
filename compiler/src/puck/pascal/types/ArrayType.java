package puck.pascal.types;

import java.util.Optional;
import java.util.stream.Stream;

/** An array of one dimension. */
public final class ArrayType extends Type {
  private final OrdinalType index;
  private final Quantity low;
  private final Quantity high;
  private final Type element;
  private final boolean packed;

  /** The bounds are values of {@code index}, which is their host type unless it was named. */
  public ArrayType(OrdinalType index, Quantity low, Quantity high, Type element, boolean packed) {
    this.index = index;
    this.low = low;
    this.high = high;
    this.element = element;
    this.packed = packed;
  }

  /** The type of a string literal. */
  public static ArrayType characters(Quantity length) {
    return new ArrayType(OrdinalType.INTEGER, Quantity.of(1), length, OrdinalType.CHAR, true);
  }

  public OrdinalType index() {
    return index;
  }

  public Quantity low() {
    return low;
  }

  public Quantity high() {
    return high;
  }

  public Type element() {
    return element;
  }

  public Quantity length() {
    return high.with(Quantity.Step.SUBTRACT, low).plus(1);
  }

  /** Empty if they depend on a parameter. */
  public Optional<Range> bounds() {
    return low.isKnown() && high.isKnown()
        ? Optional.of(new Range(low.known(), high.known()))
        : Optional.empty();
  }

  /** A conformant array schema, as opposed to a part of a parametric type. */
  public boolean isConformant() {
    return low instanceof Quantity.Parameter first && first.isBoundIdentifier();
  }

  @Override
  public Stream<Type> components() {
    return Stream.of(element);
  }

  @Override
  public boolean isDynamic() {
    return bounds().isEmpty() || element.isDynamic() || super.isDynamic();
  }

  @Override
  public boolean containsFile() {
    return element.containsFile();
  }

  @Override
  public boolean isPacked() {
    return packed;
  }

  @Override
  public String structure() {
    return (packed ? "packed " : "")
        + "array ["
        + low.show(index)
        + ".."
        + high.show(index)
        + "] of "
        + element;
  }
}
