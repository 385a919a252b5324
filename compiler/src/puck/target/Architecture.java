package puck.target;

/** A family of processors. */
public enum Architecture {
  X86_64(8),
  I386(4),
  AARCH64(8),
  ARM(4),
  RISCV64(8),
  RISCV32(4);

  private final int pointerSize;

  Architecture(int pointerSize) {
    this.pointerSize = pointerSize;
  }

  int pointerSize() {
    return pointerSize;
  }

  public boolean isX86() {
    return this == X86_64 || this == I386;
  }

  /** Whether the usual instruction for a scalar of several bytes may fail at an odd address. */
  public boolean needsAlignment(long bytes, boolean real) {
    return switch (this) {
      case X86_64, I386, AARCH64 -> false;
      case ARM -> real || bytes > pointerSize;
      case RISCV64, RISCV32 -> true;
    };
  }
}
