package puck.oberon.check;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.source.Span;

/** The value of one number, character or string as written (chapter 3). */
final class Literals {
  private static final int HEX = 16;

  private final Context context;
  private final Span span;
  private final String text;

  Literals(Context context, ExpressionSyntax.Literal literal) {
    this.context = context;
    this.span = literal.span();
    this.text = literal.text();
  }

  Expression read(ExpressionSyntax.LiteralKind kind) {
    return switch (kind) {
      case INTEGER -> endsWithAny("HL") ? hexadecimal() : decimal();
      case REAL -> endsWithAny("RS") ? realBits() : real();
      case CHARACTER -> character();
      case STRING -> string();
      case HEX_STRING -> hexString();
      case NIL -> literal(new Constant.Ordinal(BasicType.NIL, 0));
    };
  }

  private Expression decimal() {
    if (!text.chars().allMatch(Character::isDigit)) {
      Diagnostic error = context.diagnostic(span, OberonMessage.HEX_WITHOUT_SUFFIX);
      return context.invalid(
          text.matches("\\d+E\\d*")
              ? error.hint(OberonHint.DECIMAL_POINT).fix(span, text.replace("E", ".0E"))
              : error.fix(span, text + "H"));
    }
    try {
      return integer(Long.parseLong(text));
    } catch (NumberFormatException tooLarge) {
      return context.invalid(span, OberonMessage.NUMBER_TOO_LARGE, span, "any integer type");
    }
  }

  /**
   * The digits are a bit pattern, of 32 bits where that is the width of the suffix or of LONGINT.
   */
  private Expression hexadecimal() {
    boolean hasSuffixL = context.has(Feature.LONG_HEX);
    if (text.endsWith("L") && !context.require(Feature.LONG_HEX, span)) {
      return Expression.Literal.invalid(span);
    }
    boolean narrow =
        hasSuffixL
            ? text.endsWith("H")
            : context.rules.longint() == BasicType.INT32 && digits().length() <= 8;
    if (digits().length() > (narrow ? 8 : 16)) {
      Diagnostic error =
          context.diagnostic(span, OberonMessage.HEX_TOO_LONG, span, narrow ? 8 : 16);
      return context.invalid(
          narrow && hasSuffixL && digits().length() <= 16
              ? error.hint(OberonHint.USE_SUFFIX_L).fix(span, text.replace('H', 'L'))
              : error);
    }
    long bits = Long.parseUnsignedLong(digits(), HEX);
    return integer(narrow ? (int) bits : bits);
  }

  private Expression integer(long value) {
    return BasicType.INT32.contains(value) || context.require(Feature.LONG_LITERALS, span)
        ? literal(context.rules.integer(value))
        : Expression.Literal.invalid(span);
  }

  private Expression real() {
    if (text.contains("e") || text.contains("d")) {
      context.error(span, OberonMessage.LOWER_CASE_EXPONENT);
    }
    boolean isLong = text.contains("D") && context.require(Feature.D_EXPONENT, span);
    BasicType type = isLong ? BasicType.REAL64 : context.rules.real();
    String number = text.toUpperCase(Locale.ROOT).replace('D', 'E');
    double value = type == BasicType.REAL32 ? Float.parseFloat(number) : Double.parseDouble(number);
    if (Double.isInfinite(value)) {
      Diagnostic error = context.diagnostic(span, OberonMessage.NUMBER_TOO_LARGE, span, type);
      return context.invalid(
          context.has(Feature.D_EXPONENT) && !isLong && Double.isFinite(Double.parseDouble(number))
              ? error.hint(OberonHint.USE_EXPONENT_D).fix(span, text.replace('E', 'D'))
              : error);
    }
    return literal(Constant.real(type, value));
  }

  private Expression realBits() {
    int most = text.endsWith("S") ? 8 : 16;
    if (!context.require(Feature.LONG_HEX, span) || !context.require(Feature.REAL_BITS, span)) {
      return Expression.Literal.invalid(span);
    }
    if (digits().length() > most) {
      return context.invalid(span, OberonMessage.HEX_TOO_LONG, span, most);
    }
    long bits = Long.parseUnsignedLong(digits(), HEX);
    return literal(
        most == 8
            ? Constant.real(BasicType.REAL32, Float.intBitsToFloat((int) bits))
            : Constant.real(BasicType.REAL64, Double.longBitsToDouble(bits)));
  }

  private Expression character() {
    boolean fits = digits().length() <= context.rules.character().bits() / 4;
    return fits
        ? literal(Constant.character(Long.parseLong(digits(), HEX)))
        : context.invalid(span, OberonMessage.CHARACTER_TOO_LARGE, span);
  }

  private Expression string() {
    if (text.startsWith("'")) {
      context.require(Feature.SINGLE_QUOTES, span);
    }
    String characters = text.substring(1, text.length() - 1);
    if (context.has(Feature.STRING_TYPES)) {
      return literal(Constant.text(characters));
    }
    return literal(
        new Constant.Text(
            BasicType.STRING8,
            Value.Text.utf8(characters).characters(),
            characters.length() == 1 && context.has(Feature.BYTE_LETTERS)
                ? span.file().byteOf(characters.charAt(0))
                : OptionalInt.empty()));
  }

  private Expression hexString() {
    String digits = text.replaceAll("[$\\s]", "");
    context.require(Feature.HEX_STRINGS, span);
    return digits.length() % 2 == 0
        ? literal(
            Constant.text(new String(HexFormat.of().parseHex(digits), StandardCharsets.ISO_8859_1)))
        : context.invalid(span, OberonMessage.ODD_HEX_STRING);
  }

  /** Without the suffix and leading zeros. */
  private String digits() {
    return text.substring(0, text.length() - 1).replaceFirst("^0+(?=.)", "");
  }

  private boolean endsWithAny(String letters) {
    return letters.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private Expression literal(Constant value) {
    return new Expression.Literal(value, span);
  }
}
