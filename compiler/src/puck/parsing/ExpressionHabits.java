package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.source.Span;

/** The {@link Habits} in expressions that are more than a spelling. */
final class ExpressionHabits {
  private static final Pattern HEXADECIMAL =
      Pattern.compile("(?:0[xX]|\\$)(\\p{XDigit}{1,16}+)(?![\\w$])");
  private static final Set<String> RELATIONS =
      Set.of("=", "#", "<>", "<", "<=", ">", ">=", "IN", "IS");
  private static final Set<String> CONNECTIVES = Set.of("&", "AND", "OR");
  private static final Set<String> BEFORE_EXPRESSION =
      Set.of("IF", "ELSIF", "WHILE", "UNTIL", "RETURN", ":=", "(", ",");

  private ExpressionHabits() {}

  /** {@code 0x1F} and {@code $1F}. */
  static Optional<Diagnostic> hexadecimal(Words words, int at) {
    if (!Set.of("0", "0X", "$").contains(words.at(at)) || words.endsOperand(at - 1)) {
      return Optional.empty();
    }
    Span first = words.span(at);
    String source = first.file().text();
    Matcher number = HEXADECIMAL.matcher(source).region(first.start(), source.length());
    if (!number.lookingAt() || (words.isPascal() && number.group(1).length() > 8)) {
      return Optional.empty();
    }
    Span span = new Span(first.file(), first.start(), number.end());
    int end = at;
    while (!words.isEnd(end) && words.span(end).start() < span.end()) {
      end++;
    }
    String digits = number.group(1).toUpperCase(Locale.ROOT);
    String meant;
    if (words.isPascal()) {
      int value = Integer.parseUnsignedInt(digits, 16);
      meant =
          value == Integer.MIN_VALUE
              ? "(-maxint - 1)"
              : (value < 0 ? "(%d)" : "%d").formatted(value);
      words.replace(at, end, String.valueOf(value & Integer.MAX_VALUE));
    } else {
      meant = (Character.isDigit(digits.charAt(0)) ? "" : "0") + digits + "H";
      words.replace(at, end, meant);
    }
    HabitMessage message = words.isPascal() ? HabitMessage.DECIMAL : HabitMessage.HEXADECIMAL;
    return Optional.of(Diagnostic.of(span, message, meant).fix(span, meant));
  }

  /** Pascal's {@code writeln()}, and the same in a heading. */
  static Optional<Diagnostic> emptyArguments(Words words, int at) {
    if (!words.isPascal() || !words.spell(at, "(", ")") || !words.isName(at - 1)) {
      return Optional.empty();
    }
    Span span = words.span(at, at + 1);
    words.replace(at, at + 2, "");
    return Optional.of(Diagnostic.of(span, HabitMessage.EMPTY_ARGUMENTS).fix(span, ""));
  }

  /** The {@code ++} of {@code a[i++]}. When to count is for the author to say. */
  static Optional<Diagnostic> step(Words words, int at) {
    if (!StatementHabits.isStep(words, at)
        || !words.endsOperand(at - 1)
        || !(words.endsStatement(at + 2) || words.nesting(at + 2) < 0)) {
      return Optional.empty();
    }
    Span span = words.span(at, at + 1);
    String sign = words.at(at);
    String statement =
        words.isPascal() ? "n := n " + sign + " 1" : sign.equals("+") ? "INC(n)" : "DEC(n)";
    words.replace(at, at + 2, "");
    return Optional.of(
        Diagnostic.of(span, HabitMessage.STEP_IN_EXPRESSION, span.text(), statement));
  }

  /** {@code x << 2}, which is checked as a sum. */
  static Optional<Diagnostic> shift(Words words, int at) {
    if (!(words.spell(at, "<", "<") || words.spell(at, ">", ">")) || !words.touchesNext(at)) {
      return Optional.empty();
    }
    Span span = words.span(at, at + 1);
    HabitMessage remedy =
        words.isPascal() ? HabitMessage.SHIFT_IN_PASCAL : HabitMessage.SHIFT_IN_OBERON;
    words.replace(at, at + 2, "+");
    return Optional.of(Diagnostic.of(span, HabitMessage.SHIFT, span.text(), remedy.format()));
  }

  /** {@code x > 0 & x < 9}, and {@code 0 < x < 9}. */
  static Optional<Diagnostic> joinedComparisons(Words words, int at) {
    if (!BEFORE_EXPRESSION.contains(words.at(at - 1)) || !words.isInBody(at)) {
      return Optional.empty();
    }
    int end = words.afterExpression(at);
    List<Integer> starts = new ArrayList<>(List.of(at));
    List<Integer> relations = new ArrayList<>();
    for (int i = at; i < end; i = words.nesting(i) > 0 ? Math.max(i, words.closer(i)) + 1 : i + 1) {
      if (CONNECTIVES.contains(words.at(i))) {
        starts.add(i + 1);
      } else if (RELATIONS.contains(words.at(i))) {
        relations.add(i);
      }
    }
    if (relations.size() < 2 || !words.endsOperand(end - 1)) {
      return Optional.empty();
    }
    starts.add(end + 1);
    return starts.size() > 2
        ? parenthesise(words, starts, relations)
        : relations.size() == 2
            ? unchain(words, at, relations.get(0), relations.get(1), end)
            : Optional.empty();
  }

  /**
   * @param starts those of the operands, and of one more after the last
   */
  private static Optional<Diagnostic> parenthesise(
      Words words, List<Integer> starts, List<Integer> relations) {
    List<Integer> comparisons = new ArrayList<>();
    StringBuilder meant = new StringBuilder();
    for (int k = 0; k + 1 < starts.size(); k++) {
      int first = starts.get(k);
      int last = starts.get(k + 1) - 2;
      long count = relations.stream().filter(i -> i > first && i < last).count();
      if (count > 1 || last < first) {
        return Optional.empty();
      }
      String operand = words.text(first, last);
      meant.append(k == 0 ? "" : " " + words.cased(words.at(first - 1)) + " ");
      meant.append(count == 1 ? "(" + operand + ")" : operand);
      if (count == 1) {
        comparisons.add(0, k);
      }
    }
    Span span = words.span(starts.get(0), starts.get(starts.size() - 1) - 2);
    for (int k : comparisons) {
      words.replace(starts.get(k + 1) - 1, starts.get(k + 1) - 1, ")");
      words.replace(starts.get(k), starts.get(k), "(");
    }
    return Optional.of(
        Diagnostic.of(span, HabitMessage.JOINED_COMPARISONS, oneLine(meant.toString()))
            .fix(span, meant.toString()));
  }

  private static Optional<Diagnostic> unchain(Words words, int at, int first, int second, int end) {
    if (second - first < 2 || !words.at(first).matches("[<>]=?")) {
      return Optional.empty();
    }
    Span span = words.span(at, end - 1);
    String meant =
        "(%s) %s (%s)"
            .formatted(
                words.text(at, second - 1),
                words.isPascal() ? "and" : "&",
                words.text(first + 1, end - 1));
    words.replace(second, end, "");
    return Optional.of(
        Diagnostic.of(span, HabitMessage.CHAINED_COMPARISONS, oneLine(meant)).fix(span, meant));
  }

  static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
