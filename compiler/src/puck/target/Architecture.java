package puck.target;

/** A family of processors, with what its C ABI says about data. */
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

  /** Whether a 32-bit argument or result must fill its register with copies of its sign. */
  public boolean extendsIntegers() {
    return this == RISCV64;
  }

  public boolean isX86() {
    return this == X86_64 || this == I386;
  }
}
