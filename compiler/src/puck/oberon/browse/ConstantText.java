package puck.oberon.browse;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Rules;

/** Writes the value of a constant as a dialect would. */
record ConstantText(Rules rules) {
  String of(Constant constant) {
    if (constant instanceof Constant.Text text) {
      return string(text);
    }
    if (constant instanceof Constant.Real real) {
      return real(real);
    }
    long value = ((Constant.Ordinal) constant).value();
    return switch (constant.type()) {
      case BOOLEAN -> value == 0 ? "FALSE" : "TRUE";
      case NIL -> "NIL";
      case SET, SET64 -> set(constant.type().wrap(value));
      case CHAR8, CHAR16 ->
          value >= ' ' && value <= '~' && value != '"' ? "\"" + (char) value + "\"" : code(value);
      default -> Long.toString(value);
    };
  }

  private String real(Constant.Real real) {
    if (Double.isInfinite(real.value())) {
      return real.value() < 0 ? "-INF" : "INF";
    }
    String digits =
        real.type() == BasicType.REAL32
            ? Float.toString((float) real.value())
            : Double.toString(real.value());
    boolean isLong = real.type().bits() > rules.real().bits();
    return !isLong ? digits : digits.contains("E") ? digits.replace('E', 'D') : digits + "D0";
  }

  private static String set(long bits) {
    BitSet set = BitSet.valueOf(new long[] {bits});
    StringJoiner ranges = new StringJoiner(", ", "{", "}");
    for (int low = set.nextSetBit(0); low >= 0; low = set.nextSetBit(set.nextClearBit(low))) {
      int high = set.nextClearBit(low) - 1;
      ranges.add(
          low == high ? Integer.toString(low) : low + (high == low + 1 ? ", " : "..") + high);
    }
    return ranges.toString();
  }

  /** What one pair of quotes cannot hold is written as a sum. */
  private String string(Constant.Text constant) {
    String text =
        rules.character() == BasicType.CHAR8
            ? new String(
                constant.characters().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
            : constant.characters();
    return text.isEmpty()
        ? "\"\""
        : Pattern.compile("([^\"\\p{Cc}]++(?!\")|[^'\\p{Cc}]+)|\\p{Cc}|[^\"\\p{Cc}]+")
            .matcher(text)
            .results()
            .map(
                part ->
                    Character.isISOControl(part.group().charAt(0))
                        ? code(part.group().charAt(0))
                        : part.group().contains("\"")
                            ? "'" + part.group() + "'"
                            : "\"" + part.group() + "\"")
            .collect(Collectors.joining(" + "));
  }

  private static String code(long character) {
    String digits = Long.toHexString(character).toUpperCase(Locale.ROOT);
    return (Character.isDigit(digits.charAt(0)) ? "" : "0") + digits + "X";
  }
}
