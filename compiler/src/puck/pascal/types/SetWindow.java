package puck.pascal.types;

import java.math.BigInteger;
import puck.ir.IrType;
import puck.ir.Layout;

/** The form of a set as an integer: bit 0 stands for the element {@code origin}. */
public record SetWindow(long origin, int bits) {
  /** The narrowest form for these elements; it starts at 0 where the usual 256 bits would do. */
  public static SetWindow of(Range elements) {
    if (elements.isEmpty()) {
      return new SetWindow(0, Integer.SIZE);
    }
    long origin =
        Range.BYTE.contains(elements)
            ? 0
            : Math.floorDiv(elements.low(), Integer.SIZE) * Integer.SIZE;
    long needed = elements.high() - origin + 1;
    return new SetWindow(
        origin, needed <= Integer.SIZE ? Integer.SIZE : (int) Layout.roundUp(needed, Long.SIZE));
  }

  public IrType.Int type() {
    return new IrType.Int(bits);
  }

  /** The bits of the elements that lie within this window. */
  public BigInteger mask(Range elements) {
    Range visible = elements.intersect(new Range(origin, origin + bits - 1));
    return visible.isEmpty()
        ? BigInteger.ZERO
        : BigInteger.ONE
            .shiftLeft((int) visible.count())
            .subtract(BigInteger.ONE)
            .shiftLeft((int) (visible.low() - origin));
  }
}
