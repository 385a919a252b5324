package puck.target;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How a microcontroller numbers its interrupts, and where each has its place in the vector table.
 */
public enum Vectors {
  /** The numbers are the NVIC's, and the processor's own exceptions come before them. */
  CORTEX_M(16, 240, Map.of("nmi", 2, "svcall", 11, "pendsv", 14, "systick", 15)),
  /** The numbers are those of the register mcause. */
  RISCV(0, 32, Map.of("software", 3, "timer", 7, "external", 11));

  /** A table has at least so many interrupts, so that one without a handler is reported. */
  private static final int LEAST_INTERRUPTS = 32;

  private final int first;
  private final int count;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, Integer> named;

  Vectors(int first, int count, Map<String, Integer> named) {
    this.first = first;
    this.count = count;
    this.named = named;
  }

  public static Vectors of(Target target) {
    return target.architecture() == Architecture.ARM ? CORTEX_M : RISCV;
  }

  /** The place of an interrupt that is given by name or by number. */
  public Optional<Integer> slot(String interrupt) {
    if (interrupt.matches("\\d{1,3}")) {
      return Optional.of(Integer.parseInt(interrupt))
          .filter(number -> number < count)
          .map(number -> first + number);
    }
    return Optional.ofNullable(named.get(interrupt.toLowerCase(Locale.ROOT)));
  }

  /** A short table ends with the last handler, or else with the processor's own exceptions. */
  public int leastSlots(boolean isShort) {
    return first + (isShort ? 0 : LEAST_INTERRUPTS);
  }

  public int lastNumber() {
    return count - 1;
  }

  public List<String> names() {
    return named.keySet().stream().sorted().toList();
  }
}
