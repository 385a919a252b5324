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
}
