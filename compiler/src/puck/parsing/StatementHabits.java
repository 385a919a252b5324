package puck.parsing;

import static puck.parsing.ExpressionHabits.oneLine;

import java.util.Optional;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.SyntaxMessage;
import puck.source.Span;

/** The {@link Habits} in assignments and in the headings of loops. */
final class StatementHabits {
  private StatementHabits() {}

  /** {@code n += 1}. It is checked as {@code n := 1}, which needs about the same of the types. */
  static Optional<Diagnostic> compoundAssignment(Words words, int at) {
    int sign = afterTarget(words, at);
    if (sign == at
        || !Set.of("+", "-", "*", "/", "%").contains(words.at(sign))
        || !words.at(sign + 1).equals("=")
        || words.afterExpression(sign + 2) == sign + 2) {
      return Optional.empty();
    }
    int end = words.afterExpression(sign + 2);
    String value = words.text(sign + 2, end - 1);
    boolean isSimple = end == sign + 3 || words.afterDesignator(sign + 2) == end;
    Diagnostic error =
        update(
            words,
            words.span(sign, sign + 1),
            words.span(at, end - 1),
            words.text(at, sign - 1),
            isSimple ? value : "(" + value + ")",
            ", " + value);
    words.replace(sign, sign + 2, ":=");
    return Optional.of(error);
  }

  /** {@code n++} and {@code ++n} as statements. */
  static Optional<Diagnostic> step(Words words, int at) {
    boolean leads = isStep(words, at) && words.startsStatement(at);
    int target = leads ? at + 2 : at;
    int after = leads ? words.afterDesignator(target) : afterTarget(words, at);
    int sign = leads ? at : after;
    int end = leads ? after : after + 2;
    if (after == target || !isStep(words, sign) || !words.endsStatement(end)) {
      return Optional.empty();
    }
    Diagnostic error =
        update(
            words,
            words.span(sign, sign + 1),
            words.span(at, end - 1),
            words.text(target, after - 1),
            "1",
            "");
    words.replace(at, end, "");
    return Optional.of(error);
  }

  static boolean isStep(Words words, int at) {
    return (words.spell(at, "+", "+") || words.spell(at, "-", "-")) && words.touchesNext(at);
  }

  /** The types are not known yet, so the remedy for integers is given beside the general one. */
  private static Diagnostic update(
      Words words, Span operator, Span statement, String target, String operand, String amount) {
    String sign = operator.text().substring(0, 1);
    String general =
        (target + " := " + target)
            + (" " + (sign.equals("%") ? words.cased("MOD") : sign) + " " + operand);
    String forIntegers =
        sign.equals("/")
            ? target + " := " + target + words.cased(" DIV ") + operand
            : !words.isPascal() && "+-".contains(sign)
                ? (sign.equals("+") ? "INC(" : "DEC(") + target + amount + ")"
                : general;
    if (forIntegers.equals(general) || amount.isEmpty()) {
      return Diagnostic.of(
              operator, HabitMessage.FOREIGN_OPERATOR, operator.text(), oneLine(forIntegers))
          .fix(statement, forIntegers);
    }
    return Diagnostic.of(
            operator,
            HabitMessage.COMPOUND_ASSIGNMENT,
            operator.text(),
            oneLine(forIntegers),
            oneLine(general))
        .fix(statement, forIntegers)
        .fix(statement, general);
  }

  /** {@code n = 1} as a statement, also in the heading of a loop. */
  static Optional<Diagnostic> equalsSign(Words words, int at) {
    boolean counts = words.at(at - 1).equals("FOR");
    int sign = counts ? words.afterDesignator(at) : afterTarget(words, at);
    if (sign == at || !words.at(sign).equals("=")) {
      return Optional.empty();
    }
    int end = words.afterExpression(sign + 1);
    if (!counts && !words.endsStatement(end) && words.sharesLineWithNext(end - 1)) {
      return Optional.empty();
    }
    Span span = words.span(sign);
    words.replace(sign, sign + 1, ":=");
    return Optional.of(
        Diagnostic.of(span, SyntaxMessage.WRONG_TOKEN, "':='", "'='")
            .hint(HabitMessage.EQUALS_COMPARES)
            .fix(span, ":="));
  }

  private static int afterTarget(Words words, int at) {
    return words.isName(at) && words.startsStatement(at) ? words.afterDesignator(at) : at;
  }

  /** {@code return x} in Pascal. It is checked as an assignment to the last function. */
  static Optional<Diagnostic> returnStatement(Words words, int at) {
    if (!words.isPascal()
        || !words.spell(at, "return")
        || !words.startsStatement(at)
        || !words.sharesLineWithNext(at)
        || !words.startsOperand(at + 1)
        || words.at(at + 1).equals("(")) {
      return Optional.empty();
    }
    int heading = at;
    while (heading > 0 && !Set.of("FUNCTION", "PROCEDURE").contains(words.at(heading))) {
      heading--;
    }
    if (!words.at(heading).equals("FUNCTION")) {
      return Optional.empty();
    }
    Span span = words.span(at);
    String meant = words.at(heading + 1) + " :=";
    words.replace(at, at + 1, meant);
    return Optional.of(Diagnostic.of(span, HabitMessage.RETURN, meant).fix(span, meant));
  }

  /** Pascal's DOWNTO in Oberon. */
  static Optional<Diagnostic> downTo(Words words, int at) {
    if (words.isPascal() || !words.spell(at, "DOWNTO") || !words.endsOperand(at - 1)) {
      return Optional.empty();
    }
    int end = words.afterExpression(at + 1);
    if (end == at + 1) {
      return Optional.empty();
    }
    Span span = words.span(at);
    String meant = "TO " + words.text(at + 1, end - 1) + " BY -1";
    Diagnostic error =
        Diagnostic.of(span, HabitMessage.FOREIGN_WORD, span.text(), oneLine(meant))
            .fix(words.span(at, end - 1), meant);
    words.replace(at, at + 1, "TO");
    return Optional.of(error);
  }

  /** {@code FOR (i = 0; i < n; i++)}, and the same downwards. */
  static Optional<Diagnostic> countingLoop(Words words, int at) {
    int close = words.spell(at, "FOR", "(") ? words.closer(at + 1) : 0;
    int name = words.isName(at + 3) ? at + 3 : at + 2;
    if (close == 0 || !words.isName(name) || !Set.of("=", ":=").contains(words.at(name + 1))) {
      return Optional.empty();
    }
    String counter = words.at(name);
    int test = words.afterExpression(name + 2) + 1;
    String relation = words.at(test + 1);
    int step = words.afterExpression(test + 2) + 1;
    String sign = relation.startsWith("<") ? "+" : "-";
    if (!words.spell(test - 1, ";", counter)
        || !relation.matches("[<>]=?")
        || test == name + 3
        || step == test + 3
        || !(words.spell(step - 1, ";", counter, sign, sign, ")")
            || words.spell(step - 1, ";", sign, sign, counter, ")"))) {
      return Optional.empty();
    }
    boolean up = sign.equals("+");
    String meant =
        counter
            + " := "
            + words.text(name + 2, test - 2)
            + words.cased(up || !words.isPascal() ? " TO " : " DOWNTO ")
            + words.text(test + 2, step - 2)
            + (relation.endsWith("=") ? "" : up ? " - 1" : " + 1")
            + (up || words.isPascal() ? "" : " BY -1");
    Span span = words.span(at + 1, close);
    Diagnostic error =
        Diagnostic.of(span, HabitMessage.COUNTING_LOOP, words.cased("FOR ") + oneLine(meant))
            .fix(span, Words.padded(span, meant));
    words.replace(step - 1, close + 1, "");
    words.replace(test - 1, test + 2, "TO");
    words.replace(name + 1, name + 2, ":=");
    words.replace(at + 1, name, "");
    return Optional.of(error);
  }
}
