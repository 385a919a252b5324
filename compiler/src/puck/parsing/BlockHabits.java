package puck.parsing;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.PascalMessage;
import puck.source.Span;

/** The {@link Habits} of marking where a block starts and ends. */
final class BlockHabits {
  /** The word that follows the heading of each statement. */
  private static final Map<String, String> OPENERS =
      Map.of("IF", "THEN", "ELSIF", "THEN", "WHILE", "DO", "FOR", "DO", "WITH", "DO", "CASE", "OF");

  private static final Set<String> ENDED =
      Set.of("IF", "CASE", "WHILE", "FOR", "LOOP", "WITH", "RECORD");
  private static final Set<String> BEFORE_BLOCK = Set.of("THEN", "ELSE", "DO");
  private static final Set<String> CONTINUATIONS = Set.of("ELSE", "ELSIF", "UNTIL");

  private BlockHabits() {}

  /** These share a row, since each counts the ENDs that the others have put in further on. */
  static Optional<Diagnostic> any(Words words, int at) {
    if (words.isPascal()) {
      return commentForBlock(words, at);
    }
    return switch (words.at(at)) {
      case "{" -> braces(words, at);
      case "BEGIN" -> compoundStatement(words, at);
      case "ELSE" -> elseIf(words, at);
      default -> Optional.empty();
    };
  }

  static Optional<Diagnostic> semicolonBeforeElse(Words words, int at) {
    if (!words.isPascal() || !words.spell(at, ";", "ELSE")) {
      return Optional.empty();
    }
    Span span = words.span(at);
    words.replace(at, at + 1, "");
    return Optional.of(
        Diagnostic.of(span, PascalMessage.SEMICOLON_BEFORE_ELSE)
            .hint(PascalMessage.REMOVE_SEMICOLON)
            .fix(span, ""));
  }

  /** {@code END IF;}. */
  static Optional<Diagnostic> namedEnd(Words words, int at) {
    if (!words.at(at).equals("END")
        || !ENDED.contains(words.at(at + 1))
        || !words.sharesLineWithNext(at)
        || !words.endsStatement(at + 2)) {
      return Optional.empty();
    }
    Span span = words.span(at + 1);
    Span removed = words.span(at).after().to(span);
    words.replace(at + 1, at + 2, "");
    return Optional.of(
        Diagnostic.of(span, HabitMessage.NAMED_END, words.cased("END")).fix(removed, ""));
  }

  /** It is a slip if the inner IF's END is the last one that the layout gives to the statement. */
  private static Optional<Diagnostic> elseIf(Words words, int at) {
    if (!words.at(at + 1).equals("IF") || !words.sharesLineWithNext(at)) {
      return Optional.empty();
    }
    int inner = end(words, at + 2);
    int outer = inner == 0 ? 0 : end(words, inner + 1);
    boolean hasOwnEnd =
        outer > 0 && !words.isName(outer + 1) && words.indentation(outer) >= words.indentation(at);
    if (inner == 0 || words.isName(inner + 1) || hasOwnEnd) {
      return Optional.empty();
    }
    Span span = words.span(at, at + 1);
    words.replace(at, at + 2, "ELSIF");
    return Optional.of(Diagnostic.of(span, HabitMessage.ELSE_IF).fix(span, "ELSIF"));
  }

  /** The END of the block that is open at this token; 0 if there is none in reach. */
  private static int end(Words words, int from) {
    int depth = 0;
    for (int i = from; !words.isEnd(i) && i < from + 10 * Words.REACH; i++) {
      depth += ENDED.contains(words.at(i)) ? 1 : words.at(i).equals("END") ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return 0;
  }

  /** Pascal's {@code THEN BEGIN ... END} in Oberon. */
  private static Optional<Diagnostic> compoundStatement(Words words, int at) {
    int close = BEFORE_BLOCK.contains(words.at(at - 1)) ? end(words, at + 1) : 0;
    return close == 0 || words.isName(close + 1)
        ? Optional.empty()
        : Optional.of(
            rewrite(words, at, close, "", closing(words, at, close), HabitMessage.NO_BEGIN));
  }

  private static Optional<Diagnostic> braces(Words words, int at) {
    String before = words.at(at - 1);
    int close = words.closer(at);
    boolean followsWord =
        BEFORE_BLOCK.contains(before)
            || Set.of("REPEAT", "LOOP", "RECORD", "BEGIN").contains(before);
    if (close == 0 || !(followsWord || before.equals(";") || words.endsOperand(at - 1))) {
      return Optional.empty();
    }
    if (isProse(words, at, close)) {
      Span span = words.span(at, close);
      String comment = "(*" + words.between(at, close) + "*)";
      words.replace(at, close + 1, "");
      return Optional.of(Diagnostic.of(span, HabitMessage.COMMENT, "braces").fix(span, comment));
    }
    int heading = heading(words, at);
    String opening = followsWord ? "" : OPENERS.getOrDefault(words.at(heading), "");
    String closing = closing(words, at, close);
    if (!followsWord && words.at(heading).equals("PROCEDURE") && words.isName(heading + 1)) {
      opening = before.equals(";") ? "BEGIN" : "; BEGIN";
      closing = "END " + words.at(heading + 1) + (words.at(close + 1).equals(";") ? "" : " ;");
    } else if (before.equals("BEGIN")) {
      closing = "";
    } else if (!followsWord && opening.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(rewrite(words, at, close, opening, closing, HabitMessage.BRACES));
  }

  /** A comment as in Pascal has neither the signs of a statement nor a heading before it. */
  private static boolean isProse(Words words, int open, int close) {
    boolean hasNeighbours = false;
    for (int i = open + 1; i < close; i++) {
      if (Set.of(":=", "(", ";").contains(words.at(i))) {
        return false;
      }
      hasNeighbours |= words.isName(i) && words.isName(i + 1);
    }
    return hasNeighbours
        || (close == open + 2 && words.at(open - 1).equals(";") && words.isName(open + 1));
  }

  /** The word that starts the statement or declaration whose heading ends before this token. */
  private static int heading(Words words, int at) {
    int depth = 0;
    for (int i = at - 1; i > 0 && i > at - Words.REACH; i--) {
      depth -= words.nesting(i);
      String word = words.at(i);
      if (OPENERS.containsKey(word) || word.equals("PROCEDURE")) {
        return i;
      }
      if (depth == 0 && ((word.equals(";") && i < at - 1) || BEFORE_BLOCK.contains(word))) {
        break;
      }
    }
    return -1;
  }

  /** What stands for the block's last token: nothing, if the statement goes on or has its END. */
  private static String closing(Words words, int open, int close) {
    String next = words.at(close + 1);
    boolean hasOwnEnd =
        next.equals("END")
            && !words.isName(close + 2)
            && words.indentation(close + 1) >= words.indentation(open);
    return CONTINUATIONS.contains(next) || hasOwnEnd
        ? ""
        : words.endsStatement(close + 1) ? "END" : "END ;";
  }

  private static Diagnostic rewrite(
      Words words, int open, int close, String opening, String closing, HabitMessage message) {
    Span span = words.span(open);
    String text =
        (opening.isEmpty() ? "" : Words.padded(span, opening))
            + words.between(open, close)
            + (closing.isEmpty()
                ? ""
                : Words.padded(words.span(close), closing.replace(" ;", ";")));
    String first = opening.isEmpty() ? words.at(open - 1) : opening.replace("; ", "");
    Diagnostic error =
        Diagnostic.of(span, message, first, first.equals("REPEAT") ? "UNTIL" : "END")
            .fix(
                new Diagnostic.Fix(
                    HabitMessage.REWRITE_BLOCK.format(), words.span(open, close), text));
    words.replace(close, close + 1, closing);
    words.replace(open, open + 1, opening);
    return error;
  }

  /** In Pascal the braces of {@code while x > 0 { ... }} make a comment, and do is missing. */
  private static Optional<Diagnostic> commentForBlock(Words words, int at) {
    Optional<Span> comment =
        words.tokens().get(at).comments().stream().filter(ForeignText::isBlockInBraces).findFirst();
    if (comment.isEmpty() || !words.endsOperand(at - 1)) {
      return Optional.empty();
    }
    int heading = heading(words, at);
    String opener = OPENERS.getOrDefault(words.at(heading), "OF");
    if (opener.equals("OF") || words.at(words.afterExpression(at)).equals(opener)) {
      return Optional.empty();
    }
    Span span = comment.get();
    boolean ends = words.endsStatement(at);
    String text = words.cased(opener) + " " + ForeignText.asCompound(span) + (ends ? "" : ";");
    words.replace(at, at, opener + (ends ? "" : " ;"));
    return Optional.of(
        Diagnostic.of(
                new Span(span.file(), span.start(), span.start() + 1),
                HabitMessage.BRACES_ARE_COMMENT,
                words.cased(opener + " BEGIN ... END"))
            .fix(new Diagnostic.Fix(HabitMessage.REWRITE_BLOCK.format(), span, " " + text)));
  }
}
