package puck.target;

/** A convention of C for laying out data and for calls. */
public enum Abi {
  SYSTEM_V_X86_64,
  SYSTEM_V_I386,
  WIN64,
  AAPCS64,
  /** Reals travel in integer registers. */
  AAPCS,
  AAPCS_VFP,
  RISCV_LP64D,
  RISCV_ILP32;

  /** The alignment of 64-bit integers and reals in a record. */
  int wideAlignment() {
    return this == SYSTEM_V_I386 ? 4 : 8;
  }

  /** Whether a 32-bit argument or result must fill its register with copies of its sign. */
  public boolean extendsIntegers() {
    return this == RISCV_LP64D;
  }
}
