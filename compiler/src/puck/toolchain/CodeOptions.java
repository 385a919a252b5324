package puck.toolchain;

import org.jspecify.annotations.Nullable;

/**
 * What code to generate.
 *
 * @param optimization as clang's -O takes it: 0, 1, 2, 3 or s
 */
public record CodeOptions(
    String optimization,
    boolean debug,
    boolean checks,
    boolean checkOverflow,
    @Nullable String cpu) {
  public boolean optimizes() {
    return !optimization.equals("0");
  }
}
