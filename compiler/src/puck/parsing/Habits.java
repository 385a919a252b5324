package puck.parsing;

import static puck.diagnostic.HabitMessage.FOREIGN_OPERATOR;
import static puck.diagnostic.HabitMessage.FOREIGN_WORD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.SyntaxMessage;
import puck.source.Limits;
import puck.source.Span;

/**
 * The habits that people bring from other languages. Each is a form that no valid program has, so
 * it can be reported with its remedy and mended without doubt, and checking goes on. They are
 * looked for only in a text that has failed to parse.
 */
final class Habits {
  /** If its form starts at this token, it mends the words from there on and gives the error. */
  interface Habit {
    Optional<Diagnostic> mend(Words words, int at);
  }

  /** Where a foreign spelling is one. */
  private enum Place {
    ANYWHERE,
    BETWEEN_OPERANDS,
    BEFORE_OPERAND,
    BEFORE_NAME
  }

  private static final String OWN = "";

  /**
   * Earlier rows come first, so they must take the longer forms. A spelling has its tokens, which
   * must touch, then those of Oberon and of Pascal. Comments and quotes are in {@link ForeignText}.
   */
  private static final List<Habit> TABLE =
      List.of(
          Habits::smallLetters,
          StatementHabits::countingLoop,
          spelling("! = =", Place.ANYWHERE, "#", "<>"),
          spelling("= = =", Place.ANYWHERE, "=", "="),
          spelling("! =", Place.ANYWHERE, "#", "<>"),
          spelling("~ =", Place.BETWEEN_OPERANDS, "#", "<>"),
          spelling("< >", Place.ANYWHERE, "#", OWN),
          spelling("#", Place.BETWEEN_OPERANDS, OWN, "<>"),
          spelling("= =", Place.ANYWHERE, "=", "="),
          spelling("= <", Place.ANYWHERE, "<=", "<="),
          spelling("= >", Place.ANYWHERE, ">=", ">="),
          spelling("& &", Place.ANYWHERE, "&", "AND"),
          spelling("&", Place.ANYWHERE, OWN, "AND"),
          spelling("AND", Place.BETWEEN_OPERANDS, "&", OWN),
          spelling("| |", Place.BETWEEN_OPERANDS, "OR", "OR"),
          spelling("|", Place.ANYWHERE, OWN, "OR"),
          spelling("!", Place.BEFORE_OPERAND, "~", "NOT"),
          spelling("~", Place.BEFORE_OPERAND, OWN, "NOT"),
          spelling("NOT", Place.BEFORE_NAME, "~", OWN),
          spelling("- >", Place.BETWEEN_OPERANDS, ".", "^ ."),
          spelling("ELSEIF", Place.BEFORE_NAME, "ELSIF", "ELSE IF"),
          spelling("ELIF", Place.BEFORE_NAME, "ELSIF", "ELSE IF"),
          spelling("ELSIF", Place.BEFORE_NAME, OWN, "ELSE IF"),
          spelling("FUNCTION", Place.BEFORE_NAME, "PROCEDURE", OWN),
          ExpressionHabits::hexadecimal,
          ExpressionHabits::emptyArguments,
          StatementHabits::compoundAssignment,
          spelling("/ =", Place.BETWEEN_OPERANDS, "#", "<>"),
          spelling("%", Place.ANYWHERE, "MOD", "MOD"),
          StatementHabits::step,
          ExpressionHabits::step,
          ExpressionHabits::shift,
          TypeHabits::definition,
          StatementHabits::equalsSign,
          StatementHabits::downTo,
          StatementHabits::returnStatement,
          ExpressionHabits::joinedComparisons,
          TypeHabits::bounds,
          TypeHabits::length,
          TypeHabits::stringBrackets,
          TypeHabits::arrow,
          BlockHabits::semicolonBeforeElse,
          BlockHabits::namedEnd,
          BlockHabits::any);

  private Habits() {}

  /** Mends the words, and gives the errors. Each row goes backwards, so inner forms come first. */
  static List<Diagnostic> mend(Words words) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Habit habit : TABLE) {
      for (int i = words.tokens().size() - 2; i >= 0 && errors.size() < Limits.ERRORS; i--) {
        Optional<Diagnostic> error = habit.mend(words, i);
        error.ifPresent(errors::add);
        error.flatMap(found -> found.fixes().stream().findFirst()).ifPresent(words::remember);
      }
    }
    return errors;
  }

  private static Optional<Diagnostic> smallLetters(Words words, int at) {
    if (!words.isInSmallLetters(at)) {
      return Optional.empty();
    }
    Span span = words.span(at);
    String meant = words.at(at);
    words.replace(at, at + 1, meant);
    return Optional.of(
        Diagnostic.of(span, SyntaxMessage.KEYWORD_CASE, span.text())
            .hint(SyntaxMessage.DID_YOU_MEAN, meant)
            .fix(span, meant));
  }

  private static Habit spelling(String foreign, Place place, String oberon, String pascal) {
    String[] parts = foreign.split(" ", -1);
    return (words, at) -> {
      String meant = words.isPascal() ? pascal : oberon;
      int end = at + parts.length;
      if (meant.equals(OWN) || !words.spell(at, parts) || !fits(place, words, at, end)) {
        return Optional.empty();
      }
      Span span = words.span(at, end - 1);
      String text = words.cased(meant.replace("^ .", "^."));
      boolean isWord = Character.isLetter(text.charAt(0));
      Diagnostic error =
          Diagnostic.of(
              span,
              meant.matches("ELS.*|PROCEDURE") ? FOREIGN_WORD : FOREIGN_OPERATOR,
              span.text(),
              isWord ? text : "'" + text + "'");
      words.replace(at, end, meant);
      return Optional.of(error.fix(span, Words.padded(span, text)));
    };
  }

  private static boolean fits(Place place, Words words, int first, int end) {
    for (int i = first; i < end - 1; i++) {
      if (!words.touchesNext(i)) {
        return false;
      }
    }
    return switch (place) {
      case ANYWHERE -> true;
      case BETWEEN_OPERANDS ->
          words.endsOperand(first - 1) && words.startsOperand(end) && !isCaseLabel(words, end);
      case BEFORE_OPERAND -> words.startsOperand(end);
      case BEFORE_NAME ->
          words.sharesLineWithNext(first) && (words.isName(end) || isCondition(words, first, end));
    };
  }

  /** In Oberon two bars may also stand around an empty case. */
  private static boolean isCaseLabel(Words words, int at) {
    return words.at(at - 1).equals("|") && words.at(words.afterExpression(at)).equals(":");
  }

  /** A bracket after a name may start a call, but no call as a statement is followed by THEN. */
  private static boolean isCondition(Words words, int word, int at) {
    return !words.spell(word, "NOT")
        && words.startsOperand(at)
        && words.at(words.afterExpression(at)).equals("THEN");
  }
}
