package puck.target;

import java.util.Optional;

/**
 * A machine and operating system.
 *
 * @param wideAlignment the alignment of 64-bit integers and reals in a record
 * @param probesStack whether LLVM can make a large frame touch each of its pages, so that it cannot
 *     jump over the stack's guard page
 */
public record Target(
    String name, String triple, int pointerSize, int wideAlignment, boolean probesStack) {
  public static final Target X86_64_LINUX =
      new Target("x86_64-linux", "x86_64-pc-linux-gnu", 8, 8, true);
  public static final Target AARCH64_LINUX =
      new Target("aarch64-linux", "aarch64-unknown-linux-gnu", 8, 8, false);
  public static final Target I386_LINUX = new Target("i386-linux", "i686-pc-linux-gnu", 4, 4, true);

  /** The machine that Puck runs on, if Puck knows it. */
  public static Optional<Target> host() {
    return switch (System.getProperty("os.arch")) {
      case "amd64", "x86_64" -> Optional.of(X86_64_LINUX);
      case "aarch64" -> Optional.of(AARCH64_LINUX);
      case "i386", "x86" -> Optional.of(I386_LINUX);
      default -> Optional.empty();
    };
  }
}
