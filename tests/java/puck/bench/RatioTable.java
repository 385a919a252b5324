package puck.bench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import puck.bench.Stopwatch.Run;

/** A Markdown table of Puck's time and memory against a rival's, printed row by row. */
final class RatioTable {
  /** Memory is held against twice the rival's plus this much. */
  private static final int SPARE_MEGABYTES = 10;

  private final Map<String, Double> times = new LinkedHashMap<>();
  private double worstMemory;

  RatioTable(String subject, String rival) {
    System.out.printf(
        "%n| %1$s | Puck, ms | %2$s, ms | Ratio | Puck, MB | %2$s, MB | Ratio to twice %2$s's + %3$d MB |%n"
            + "|---|--:|--:|--:|--:|--:|--:|%n",
        subject, rival, SPARE_MEGABYTES);
  }

  void add(String name, Run own, Run rival) {
    double memory = own.megabytes() / (2 * rival.megabytes() + SPARE_MEGABYTES);
    worstMemory = Math.max(worstMemory, memory);
    times.put(name, own.seconds() / rival.seconds());
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.2f | %.1f | %.1f | %.2f |%n",
        name,
        own.seconds() * 1000,
        rival.seconds() * 1000,
        times.get(name),
        own.megabytes(),
        rival.megabytes(),
        memory);
  }

  /** Prints the last rows, and gives the ratios of the times. */
  Map<String, Double> end() {
    if (!times.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "| Geometric mean | | | %.2f | | | |%n| Worst | | | %.2f | | | %.2f |%n",
          Math.exp(times.values().stream().mapToDouble(Math::log).average().orElseThrow()),
          times.values().stream().mapToDouble(ratio -> ratio).max().orElseThrow(),
          worstMemory);
    }
    return times;
  }
}
