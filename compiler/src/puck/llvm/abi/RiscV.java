package puck.llvm.abi;

import java.util.List;
import java.util.Optional;
import puck.ir.IrType;
import puck.ir.RecordPassing.Part;
import puck.ir.RecordPassing.Shape;

/** The calling convention of RISC-V, with or without registers for reals. */
final class RiscV implements Convention {
  private final int word;
  private final int realRegisters;
  private final Registers free;

  RiscV(int word, int realRegisters) {
    this.word = word;
    this.realRegisters = realRegisters;
    this.free = new Registers(8, realRegisters);
  }

  @Override
  public Transfer result(Shape shape) {
    Transfer transfer = new RiscV(word, realRegisters).parameter(shape);
    if (transfer.way() == Transfer.Way.PARTS) {
      return transfer;
    }
    free.take(1, 0);
    return Transfer.memory(shape, word);
  }

  @Override
  public Transfer parameter(Shape shape) {
    return realPair(shape).flatMap(free::takeFor).orElseGet(() -> wordsOrCopy(shape));
  }

  @Override
  public void parameter(IrType scalar) {
    int reals = scalar instanceof IrType.Real && free.hasReal() ? 1 : 0;
    free.take(1 - reals, reals);
  }

  private Transfer wordsOrCopy(Shape shape) {
    boolean small = shape.size() <= 2L * word;
    free.take(small && shape.size() > word ? 2 : 1, 0);
    return small ? Transfer.words(shape, word) : Transfer.COPY;
  }

  /** One real, two, or a real and an integer. */
  private static Optional<List<Part>> realPair(Shape shape) {
    List<Part> parts = shape.parts();
    boolean fits =
        !shape.hasUnion()
            && parts.size() <= 2
            && parts.stream().anyMatch(Registers::isReal)
            && parts.stream().noneMatch(part -> part.type().equals(IrType.PTR));
    return fits ? Optional.of(parts) : Optional.empty();
  }
}
