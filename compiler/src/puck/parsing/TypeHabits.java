package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.SyntaxMessage;
import puck.source.Span;

/** The {@link Habits} in types. */
final class TypeHabits {
  private static final String NUMBER = "\\d{1,9}";

  private TypeHabits() {}

  /** Pascal's {@code ARRAY [1..n]} in Oberon, with or without the brackets. */
  static Optional<Diagnostic> bounds(Words words, int at) {
    if (words.isPascal() || !words.at(at - 1).equals("ARRAY")) {
      return Optional.empty();
    }
    boolean bracketed = words.at(at).equals("[");
    List<String> lengths = new ArrayList<>();
    int next = bracketed ? at : at - 1;
    do {
      int dots = words.afterExpression(next + 1);
      int end = words.afterExpression(dots + 1);
      if (!words.at(dots).equals("..") || dots == next + 1 || end == dots + 1) {
        return Optional.empty();
      }
      lengths.add(length(words.text(next + 1, dots - 1), words.text(dots + 1, end - 1)));
      next = end;
    } while (words.at(next).equals(","));
    int end = bracketed ? next + 1 : next;
    if (!words.at(end).equals("OF")) {
      return Optional.empty();
    }
    Span span = words.span(at, end - 1);
    String meant = String.join(", ", lengths);
    // With room for any constant index, since those are still counted from the lower bound.
    words.replace(at, end, "9999" + " , 99".repeat(lengths.size() - 1));
    boolean touches = words.touchesNext(at - 1);
    return Optional.of(
        Diagnostic.of(span, HabitMessage.ARRAY_BOUNDS, meant)
            .fix(span, (touches ? " " : "") + meant));
  }

  private static String length(String low, String high) {
    if (low.matches("-?" + NUMBER) && high.matches(NUMBER)) {
      return String.valueOf(Long.parseLong(high) - Long.parseLong(low) + 1);
    }
    return switch (low) {
      case "1" -> high;
      case "0" -> high.matches(".*- ?1") ? high.replaceFirst(" ?- ?1$", "") : high + " + 1";
      default -> high + " - " + (low.matches("\\w+") ? low : "(" + low + ")") + " + 1";
    };
  }

  /** {@code array 10 of} and {@code array [10] of} in Pascal, and C's {@code INTEGER[10]}. */
  static Optional<Diagnostic> length(Words words, int at) {
    if (words.isPascal() && words.at(at - 1).equals("ARRAY")) {
      boolean bracketed = words.spell(at, "[") && words.at(at + 1).matches(NUMBER);
      int end = bracketed ? at + 3 : at + 1;
      if (words.at(end).equals("OF") && (bracketed || words.startsOperand(at))) {
        Span span = words.span(at, end - 1);
        String length = words.at(bracketed ? at + 1 : at);
        String meant = "[1.." + length + "]";
        words.replace(at, end, "[ 0 .. " + length + " ]");
        return Optional.of(Diagnostic.of(span, HabitMessage.ARRAY_LENGTH, meant).fix(span, meant));
      }
    }
    if (!isTypeWithBrackets(words, at) || words.spell(at, "string")) {
      return Optional.empty();
    }
    Span span = words.span(at, at + 3);
    String length = words.at(at + 2);
    String element = words.at(at);
    String range = length.matches(NUMBER) ? "" + (Integer.parseInt(length) - 1) : length + " - 1";
    String meant =
        words.isPascal()
            ? "array [0.." + range + "] of " + element
            : "ARRAY " + length + " OF " + element;
    words.replace(at + 1, at + 4, "");
    words.replace(
        at, at, "ARRAY " + (words.isPascal() ? "[ 0 .. " + length + " ]" : length) + " OF");
    return Optional.of(Diagnostic.of(span, HabitMessage.ARRAY_TYPE, meant).fix(span, meant));
  }

  /** {@code string[30]}. */
  static Optional<Diagnostic> stringBrackets(Words words, int at) {
    if (!words.spell(at, "string") || !isTypeWithBrackets(words, at)) {
      return Optional.empty();
    }
    String length = words.at(at + 2);
    if (words.isPascal()) {
      Span span = words.span(at + 1, at + 3);
      words.replace(at + 3, at + 4, ")");
      words.replace(at + 1, at + 2, "(");
      return Optional.of(
          Diagnostic.of(span, HabitMessage.STRING_BRACKETS, length).fix(span, "(" + length + ")"));
    }
    Span span = words.span(at, at + 3);
    String room = length.matches(NUMBER) ? "" + (Integer.parseInt(length) + 1) : length + " + 1";
    String meant = "ARRAY " + room + " OF CHAR";
    words.replace(at, at + 4, meant);
    return Optional.of(Diagnostic.of(span, HabitMessage.STRING_TYPE, meant).fix(span, meant));
  }

  private static boolean isTypeWithBrackets(Words words, int at) {
    return words.isName(at)
        && words.at(at + 1).equals("[")
        && (words.isName(at + 2) || words.at(at + 2).matches(NUMBER))
        && words.at(at + 3).equals("]")
        && Set.of(";", ")", "END").contains(words.at(at + 4))
        && !words.isInBody(at)
        && (Set.of(":", "OF").contains(words.at(at - 1)) || isTypeDefinition(words, at - 1));
  }

  private static boolean isTypeDefinition(Words words, int at) {
    return words.at(at).equals("=") && section(words, at).equals("TYPE");
  }

  private static String section(Words words, int at) {
    int start = at;
    while (start > Math.max(0, at - Words.REACH)
        && !Set.of("TYPE", "CONST", "VAR", "PROCEDURE", "FUNCTION").contains(words.at(start))) {
      start--;
    }
    return words.at(start);
  }

  /** {@code CONST n := 10}. */
  static Optional<Diagnostic> definition(Words words, int at) {
    if (!words.at(at).equals(":=")
        || !words.isName(at - 1)
        || !words.at(at - 2).matches("CONST|TYPE")) {
      return Optional.empty();
    }
    Span span = words.span(at);
    words.replace(at, at + 1, "=");
    return Optional.of(
        Diagnostic.of(span, SyntaxMessage.WRONG_TOKEN, "'='", "':='")
            .hint(HabitMessage.DEFINITION)
            .fix(span, "="));
  }

  /** Pascal's {@code ^Node} in Oberon, and Oberon's {@code POINTER TO Node} in Pascal. */
  static Optional<Diagnostic> arrow(Words words, int at) {
    if (!Set.of("=", ":").contains(words.at(at - 1)) || words.isInBody(at)) {
      return Optional.empty();
    }
    boolean found = words.isPascal() ? words.spell(at, "POINTER", "TO") : words.spell(at, "^");
    int end = words.isPascal() ? at + 2 : at + 1;
    if (!found || !words.isName(end)) {
      return Optional.empty();
    }
    Span span = words.span(at, end);
    String meant = (words.isPascal() ? "^" : "POINTER TO ") + words.at(end);
    words.replace(at, end, words.isPascal() ? "^" : "POINTER TO");
    return Optional.of(Diagnostic.of(span, HabitMessage.POINTER_TYPE, meant).fix(span, meant));
  }
}
