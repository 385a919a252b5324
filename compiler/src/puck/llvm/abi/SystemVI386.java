package puck.llvm.abi;

import java.util.List;
import puck.ir.RecordPassing.Shape;

/** The System V ABI for i386, where every record is on the stack. */
final class SystemVI386 implements Convention {
  @Override
  public Transfer result(Shape shape) {
    return parameter(shape);
  }

  @Override
  public Transfer parameter(Shape shape) {
    return new Transfer(Transfer.Way.MEMORY, List.of(), Integer.BYTES);
  }
}
