package puck.llvm.abi;

import puck.ir.IrType;
import puck.ir.RecordPassing.Shape;

/**
 * The convention of 64-bit Windows. A record the size of an integer travels as one, reals or not.
 */
final class Win64 implements Convention {
  @Override
  public Transfer result(Shape shape) {
    return fits(shape) ? parameter(shape) : Transfer.memory(shape, Long.BYTES);
  }

  @Override
  public Transfer parameter(Shape shape) {
    return fits(shape)
        ? Transfer.whole(new IrType.Int(Byte.SIZE * (int) shape.size()))
        : Transfer.COPY;
  }

  private static boolean fits(Shape shape) {
    return shape.size() <= Long.BYTES && Long.bitCount(shape.size()) == 1;
  }
}
