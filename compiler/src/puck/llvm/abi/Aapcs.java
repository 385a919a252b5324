package puck.llvm.abi;

import java.util.List;
import java.util.Optional;
import puck.ir.IrType;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;

/** The procedure call standard of 32-bit Arm. */
record Aapcs(boolean hardFloat) implements Convention {
  private static final int WORD = Integer.BYTES;
  private static final int MOST_WORDS = 16;
  private static final int MOST_REALS = 4;

  @Override
  public Transfer result(Shape shape) {
    return transfer(shape, 1);
  }

  @Override
  public Transfer parameter(Shape shape) {
    return transfer(shape, MOST_WORDS);
  }

  private Transfer transfer(Shape shape, long mostWords) {
    return uniformReals(shape)
        .filter(reals -> hardFloat)
        .orElseGet(
            () ->
                shape.size() > mostWords * WORD
                    ? Transfer.memory(shape, WORD)
                    : Transfer.words(shape, WORD));
  }

  /** A homogeneous floating-point aggregate. */
  static Optional<Transfer> uniformReals(Shape shape) {
    List<IrType> types = shape.parts().stream().map(Part::type).distinct().toList();
    if (types.size() != 1 || !(types.get(0) instanceof IrType.Real real)) {
      return Optional.empty();
    }
    long count = shape.parts().stream().distinct().count();
    return count <= MOST_REALS && count * real.bits() / Byte.SIZE == shape.size()
        ? Optional.of(Transfer.whole(new IrType.Array(count, real)))
        : Optional.empty();
  }
}
