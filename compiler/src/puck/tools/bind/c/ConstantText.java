package puck.tools.bind.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.diagnostic.ToolMessage;

/** Writes the value that clang found for a constant in Component Pascal. */
final class ConstantText {
  private static final Pattern INTEGER =
      Pattern.compile("(?:ptr inttoptr \\()?i(8|16|32|64) (-?\\d+)(?: to ptr\\))?");
  private static final Pattern REAL = Pattern.compile("(?:float|double) (0x[0-9A-F]+|-?\\d\\S*)");
  private static final Pattern STRING = Pattern.compile("\\[\\d+ x i8] c\"(.*)\\\\00\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\\\|[0-9A-F]{2})");
  private static final Pattern STRING_PART = Pattern.compile("[ !#-~]+|(?s:.)");

  private ConstantText() {}

  static String of(CNode type, String value) throws Inexpressible {
    Matcher integer = INTEGER.matcher(value);
    Matcher real = REAL.matcher(value);
    Matcher string = STRING.matcher(value);
    if (integer.matches()) {
      CNode scalar = type.resolved().is("enumeration_type") ? type.resolved().base() : type;
      return integer(
          Long.parseLong(integer.group(2)),
          Integer.parseInt(integer.group(1)),
          scalar.resolved().field("encoding").contains("unsigned"));
    }
    if (real.matches()) {
      String digits = real.group(1);
      return real(
          digits.startsWith("0x")
              ? Double.longBitsToDouble(Long.parseUnsignedLong(digits.substring(2), 16))
              : Double.parseDouble(digits));
    }
    if (string.matches()) {
      return string(string.group(1));
    }
    return switch (value) {
      case "ptr null" -> "0";
      case "[1 x i8] zeroinitializer" -> "\"\"";
      default -> throw new Inexpressible(ToolMessage.NO_CONSTANT);
    };
  }

  /** An unsigned int is an INTEGER of the same bits, as parameters and results are. */
  private static String integer(long value, int bits, boolean unsigned) {
    if (unsigned && bits < Integer.SIZE) {
      return Long.toString(value & ((1L << bits) - 1));
    }
    if (value < 0 && (unsigned || value == Long.MIN_VALUE)) {
      return bits == Integer.SIZE
          ? String.format(Locale.ROOT, "0%XH", (int) value)
          : String.format(Locale.ROOT, "0%XL", value);
    }
    return Long.toString(value);
  }

  private static String real(double value) throws Inexpressible {
    if (Double.isNaN(value)) {
      throw new Inexpressible(ToolMessage.NO_CONSTANT);
    }
    return Double.toString(value).replace("Infinity", "INF");
  }

  /** C gets the same bytes back. */
  private static String string(String escaped) throws Inexpressible {
    String text =
        ESCAPE
            .matcher(escaped)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        code.group(1).equals("\\")
                            ? "\\"
                            : Character.toString(Integer.parseInt(code.group(1), 16))));
    if (text.contains("\0")) {
      throw new Inexpressible(ToolMessage.NO_CONSTANT);
    }
    List<String> parts = new ArrayList<>();
    for (var part : STRING_PART.matcher(text).results().toList()) {
      char first = part.group().charAt(0);
      parts.add(
          first >= ' ' && first <= '~' && first != '"'
              ? '"' + part.group() + '"'
              : String.format(Locale.ROOT, "0%XX", (int) first));
    }
    return String.join(" + ", parts);
  }
}
