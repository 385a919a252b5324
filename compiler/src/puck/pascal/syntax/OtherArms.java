package puck.pascal.syntax;

import static puck.grammar.PascalParser.ARROW;
import static puck.grammar.PascalParser.BEGIN;
import static puck.grammar.PascalParser.CASE;
import static puck.grammar.PascalParser.CLOSE;
import static puck.grammar.PascalParser.ELSE;
import static puck.grammar.PascalParser.END;
import static puck.grammar.PascalParser.INTEGER;
import static puck.grammar.PascalParser.LOOP;
import static puck.grammar.PascalParser.NAME;
import static puck.grammar.PascalParser.NIL;
import static puck.grammar.PascalParser.OTHERWISE;
import static puck.grammar.PascalParser.REAL;
import static puck.grammar.PascalParser.RECORD;
import static puck.grammar.PascalParser.REPEAT;
import static puck.grammar.PascalParser.RIGHT;
import static puck.grammar.PascalParser.SEMICOLON;
import static puck.grammar.PascalParser.STRING;
import static puck.grammar.PascalParser.THEN;
import static puck.grammar.PascalParser.UNTIL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.parsing.SourceToken;

/**
 * Finds where the arm of a case statement for all other values starts: at an else that no if
 * statement takes, or at the name otherwise where no standard program could have it.
 */
final class OtherArms {
  private static final Set<Integer> BEFORE_EMPTY_ARM =
      Set.of(SEMICOLON, NAME, INTEGER, REAL, STRING, NIL, RIGHT, CLOSE, ARROW, END);

  /** The words that have opened what is still open, innermost first. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private OtherArms() {}

  static List<SourceToken> mark(List<SourceToken> tokens) {
    OtherArms arms = new OtherArms();
    List<SourceToken> marked = new ArrayList<>(tokens);
    for (int i = 1; i < tokens.size() - 1; i++) {
      if (arms.startsArm(tokens.get(i - 1).getType(), tokens.get(i), tokens.get(i + 1).getType())) {
        marked.set(i, tokens.get(i).withType(OTHERWISE));
        arms.close();
        arms.open.push(OTHERWISE);
      }
    }
    return marked;
  }

  private boolean startsArm(int previous, SourceToken token, int next) {
    switch (token.getType()) {
      case BEGIN, LOOP, RECORD, REPEAT, THEN -> open.push(token.getType());
      case CASE -> { // A variant part has no end of its own.
        if (!isInnermost(RECORD)) {
          open.push(CASE);
        }
      }
      case END, UNTIL -> close();
      case SEMICOLON -> closeConditions();
      case ELSE -> {
        if (!isInnermost(THEN)) {
          return isInnermost(CASE);
        }
        open.pop();
      }
      default -> {
        return ExtensionWords.is(token, "otherwise")
            && isInCase()
            && (ExtensionWords.STATEMENT_STARTS.contains(next)
                || next == LOOP
                || ((next == END || next == SEMICOLON) && BEFORE_EMPTY_ARM.contains(previous)));
      }
    }
    return false;
  }

  private boolean isInnermost(int word) {
    return !open.isEmpty() && open.peek() == word;
  }

  private boolean isInCase() {
    return open.stream().filter(word -> word != THEN).findFirst().equals(Optional.of(CASE));
  }

  private void closeConditions() {
    while (isInnermost(THEN)) {
      open.pop();
    }
  }

  private void close() {
    closeConditions();
    open.poll();
  }
}
