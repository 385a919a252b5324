package puck.llvm.abi;

import puck.ir.IrType;
import puck.ir.RecordPassing.Shape;
import puck.target.Abi;

/**
 * Decides how the records of one call travel. Ask about the result first, and then about each
 * parameter in order.
 */
public interface Convention {
  Transfer result(Shape shape);

  Transfer parameter(Shape shape);

  /** Matters only where LLVM leaves the counting of registers to us. */
  default void parameter(IrType scalar) {}

  static Convention forCall(Abi abi) {
    return switch (abi) {
      case SYSTEM_V_X86_64 -> new SystemVAmd64();
      case SYSTEM_V_I386 -> new SystemVI386();
      case WIN64 -> new Win64();
      case AAPCS64 -> new Aapcs64();
      case AAPCS -> new Aapcs(false);
      case AAPCS_VFP -> new Aapcs(true);
      case RISCV_LP64D -> new RiscV(Long.BYTES, 8);
      case RISCV_ILP32 -> new RiscV(Integer.BYTES, 0);
    };
  }
}
