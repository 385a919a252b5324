package puck.bench;

import java.util.Locale;
import java.util.Map;

/** Draws the ratios to C as horizontal bars. */
final class RatioChart {
  private static final int LEFT = 110;
  private static final int TOP = 34;
  private static final int ROW = 22;

  private static final int LONGEST_BAR = 510;

  private RatioChart() {}

  static String svg(Map<String, Double> ratios) {
    double worst = ratios.values().stream().mapToDouble(ratio -> ratio).max().orElse(0);
    int unit = (int) (LONGEST_BAR / Math.max(worst, 1.5));
    int height = TOP + ROW * ratios.size() + 26;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='%d' font-family='sans-serif' font-size='13'>%n",
                height));
    svg.append(
        format(
            "<rect width='100%%' height='100%%' fill='white'/>%n<text x='%d' y='20' font-weight='bold'>Time with all checks on, as a multiple of C's</text>%n",
            LEFT));
    svg.append(
        format(
            "<path d='M%d %dV%d' stroke='#999'/><text x='%1$d' y='%d' text-anchor='middle'>C</text>%n",
            LEFT + unit, TOP - 4, height - 22, height - 8));
    int y = TOP;
    for (Map.Entry<String, Double> bar :
        ratios.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      long width = Math.round(unit * bar.getValue());
      svg.append(
          format(
              "<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 13, bar.getKey()));
      svg.append(
          format("<rect x='%d' y='%d' width='%d' height='16' fill='#3b6ea5'/>", LEFT, y, width));
      svg.append(
          format(
              "<text x='%d' y='%d' text-anchor='end' fill='white'>%.2f</text>%n",
              LEFT + width - 5, y + 13, bar.getValue()));
      y += ROW;
    }
    return svg.append("</svg>\n").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
