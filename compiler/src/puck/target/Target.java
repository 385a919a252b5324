package puck.target;

import static puck.target.Architecture.AARCH64;
import static puck.target.Architecture.ARM;
import static puck.target.Architecture.I386;
import static puck.target.Architecture.RISCV32;
import static puck.target.Architecture.RISCV64;
import static puck.target.Architecture.X86_64;
import static puck.target.OperatingSystem.LINUX;
import static puck.target.OperatingSystem.NONE;

import java.util.List;
import java.util.Optional;

/**
 * A processor, an operating system and the convention of C on them.
 *
 * @param flags what clang needs besides the triple to choose the instructions and the ABI
 */
public record Target(
    String name,
    Architecture architecture,
    OperatingSystem system,
    Abi abi,
    String triple,
    List<String> flags) {
  public static final Target X86_64_LINUX =
      of("x86_64-linux", X86_64, LINUX, Abi.SYSTEM_V_X86_64, "x86_64-pc-linux-gnu");
  public static final Target I386_LINUX =
      of(
          "i386-linux",
          I386,
          LINUX,
          Abi.SYSTEM_V_I386,
          "i686-pc-linux-gnu",
          // The x87 unit would compute with more precision than the types have.
          "-msse2",
          "-mfpmath=sse");
  public static final Target AARCH64_LINUX =
      of("aarch64-linux", AARCH64, LINUX, Abi.AAPCS64, "aarch64-unknown-linux-gnu");
  public static final Target ARM_LINUX =
      of(
          "arm-linux",
          ARM,
          LINUX,
          Abi.AAPCS_VFP,
          "armv7-unknown-linux-gnueabihf",
          "-mfpu=vfpv3-d16");
  public static final Target RISCV64_LINUX =
      of(
          "riscv64-linux",
          RISCV64,
          LINUX,
          Abi.RISCV_LP64D,
          "riscv64-unknown-linux-gnu",
          "-march=rv64gc",
          "-mabi=lp64d");
  public static final Target X86_64_WINDOWS =
      of("x86_64-windows", X86_64, OperatingSystem.WINDOWS, Abi.WIN64, "x86_64-w64-windows-gnu");
  public static final Target CORTEX_M0 =
      of("cortex-m0", ARM, NONE, Abi.AAPCS, "thumbv6m-unknown-none-eabi", "-mcpu=cortex-m0");
  public static final Target CORTEX_M0_PLUS =
      of(
          "cortex-m0plus",
          ARM,
          NONE,
          Abi.AAPCS,
          "thumbv6m-unknown-none-eabi",
          "-mcpu=cortex-m0plus");
  public static final Target CORTEX_M3 =
      of("cortex-m3", ARM, NONE, Abi.AAPCS, "thumbv7m-unknown-none-eabi", "-mcpu=cortex-m3");
  public static final Target CORTEX_M4F =
      of(
          "cortex-m4f",
          ARM,
          NONE,
          Abi.AAPCS_VFP,
          "thumbv7em-unknown-none-eabihf",
          "-mcpu=cortex-m4",
          "-mfpu=fpv4-sp-d16");
  public static final Target CORTEX_M7 =
      of(
          "cortex-m7",
          ARM,
          NONE,
          Abi.AAPCS_VFP,
          "thumbv7em-unknown-none-eabihf",
          "-mcpu=cortex-m7",
          "-mfpu=fpv5-d16");
  public static final Target CORTEX_M33 =
      of(
          "cortex-m33",
          ARM,
          NONE,
          Abi.AAPCS_VFP,
          "thumbv8m.main-unknown-none-eabihf",
          "-mcpu=cortex-m33",
          "-mfpu=fpv5-sp-d16");
  public static final Target RISCV32_IMC =
      of(
          "rv32imc",
          RISCV32,
          NONE,
          Abi.RISCV_ILP32,
          "riscv32-unknown-unknown-elf",
          "-march=rv32imc",
          "-mabi=ilp32");
  public static final Target RISCV32_BARE =
      of(
          "riscv32",
          RISCV32,
          NONE,
          Abi.RISCV_ILP32,
          "riscv32-unknown-unknown-elf",
          "-march=rv32imac",
          "-mabi=ilp32");

  public static final List<Target> ALL =
      List.of(
          X86_64_LINUX,
          I386_LINUX,
          AARCH64_LINUX,
          ARM_LINUX,
          RISCV64_LINUX,
          X86_64_WINDOWS,
          CORTEX_M0,
          CORTEX_M0_PLUS,
          CORTEX_M3,
          CORTEX_M4F,
          CORTEX_M7,
          CORTEX_M33,
          RISCV32_IMC,
          RISCV32_BARE);

  private static Target of(
      String name,
      Architecture architecture,
      OperatingSystem system,
      Abi abi,
      String triple,
      String... flags) {
    return new Target(name, architecture, system, abi, triple, List.of(flags));
  }

  public static Optional<Target> named(String name) {
    return ALL.stream().filter(target -> target.name.equals(name)).findFirst();
  }

  /** The machine that Puck runs on, if Puck knows it. */
  public static Optional<Target> host() {
    return switch (System.getProperty("os.arch")) {
      case "amd64", "x86_64" -> Optional.of(X86_64_LINUX);
      case "i386", "x86" -> Optional.of(I386_LINUX);
      case "aarch64" -> Optional.of(AARCH64_LINUX);
      case "arm" -> Optional.of(ARM_LINUX);
      case "riscv64" -> Optional.of(RISCV64_LINUX);
      default -> Optional.empty();
    };
  }

  public boolean isHost() {
    return host().filter(this::equals).isPresent();
  }

  public boolean isBareMetal() {
    return system == NONE;
  }

  public int pointerSize() {
    return architecture.pointerSize();
  }

  /** The alignment of 64-bit integers and reals in a record. */
  public int wideAlignment() {
    return abi.wideAlignment();
  }

  /**
   * Whether LLVM can make a large frame touch each of its pages, so that it cannot jump over the
   * stack's guard page. On AArch64 the older versions ignore the request, and on Windows it has a
   * way of its own.
   */
  public boolean probesStack() {
    return architecture.isX86() && system == LINUX;
  }
}
