package puck.llvm.abi;

import java.util.List;
import java.util.Optional;
import puck.ir.IrType;
import puck.ir.RecordPassing.Part;

/** The argument registers that a call has not used yet. */
final class Registers {
  private int integers;
  private int reals;

  Registers(int integers, int reals) {
    this.integers = integers;
    this.reals = reals;
  }

  boolean hasReal() {
    return reals > 0;
  }

  void take(int moreIntegers, int moreReals) {
    integers = Math.max(0, integers - moreIntegers);
    reals = Math.max(0, reals - moreReals);
  }

  /** All the parts get a register, or none does. */
  Optional<Transfer> takeFor(List<Part> parts) {
    int realParts = (int) parts.stream().filter(Registers::isReal).count();
    if (realParts > reals || parts.size() - realParts > integers) {
      return Optional.empty();
    }
    take(parts.size() - realParts, realParts);
    return Optional.of(Transfer.parts(parts));
  }

  static boolean isReal(Part part) {
    return part.type() instanceof IrType.Real;
  }
}
