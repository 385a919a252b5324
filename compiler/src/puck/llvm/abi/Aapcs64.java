package puck.llvm.abi;

import puck.ir.RecordPassing.Shape;

/** The procedure call standard of 64-bit Arm. */
final class Aapcs64 implements Convention {
  @Override
  public Transfer result(Shape shape) {
    Transfer transfer = parameter(shape);
    return transfer.way() == Transfer.Way.PARTS ? transfer : Transfer.memory(shape, Long.BYTES);
  }

  @Override
  public Transfer parameter(Shape shape) {
    return Aapcs.uniformReals(shape)
        .orElseGet(
            () ->
                shape.size() <= 2 * Long.BYTES ? Transfer.words(shape, Long.BYTES) : Transfer.COPY);
  }
}
