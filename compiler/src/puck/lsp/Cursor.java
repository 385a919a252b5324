package puck.lsp;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import puck.index.Entity;
import puck.index.Formals;

/**
 * Reads backwards from a place in the text. What is being typed there seldom parses, so a
 * designator is followed by its words alone.
 */
final class Cursor {
  /** A call whose parenthesis is still open, and which of its arguments the cursor is in. */
  record Call(Entity callee, int argument) {
    /** The last one stands for all further arguments, if it repeats. */
    int parameter() {
      Formals formals = new Formals(callee.parameters().orElseThrow());
      return argument < formals.most() ? Math.min(argument, formals.names().size() - 1) : argument;
    }
  }

  /** Fills strings, and the rest of an open comment or string. */
  private static final char OPAQUE = '"';

  private final View view;
  private final int offset;

  /** The text before the cursor, with comments blanked and strings filled. */
  private final String code;

  Cursor(View view, int offset) {
    this.view = view;
    this.offset = offset;
    this.code = new Mask(view.file().text().substring(0, offset), view.isPascal()).code();
  }

  int lastTokenEnd() {
    return tokenEnd(offset);
  }

  /** What the word at the cursor could be completed to. */
  Collection<Entity> candidates() {
    if (before(offset) == OPAQUE) {
      return List.of();
    }
    return candidates(wordStart(offset));
  }

  boolean takesReservedWord() {
    return before(offset) != OPAQUE && !followsPeriod(wordStart(offset));
  }

  Optional<Call> call() {
    int argument = 0;
    for (int at = offset;
        at > 0 && before(at) != ';';
        at = isCloser(before(at)) ? opener(at) : at - 1) {
      if (before(at) == ',') {
        argument++;
      }
      if (before(at) == '(' || before(at) == '[' || before(at) == '{') {
        Optional<Entity> callee =
            before(at) == '('
                ? denoted(at - 1).filter(entity -> entity.parameters().isPresent())
                : Optional.empty();
        if (callee.isPresent()) {
          return Optional.of(new Call(callee.get(), argument));
        }
        argument = 0;
      }
    }
    return Optional.empty();
  }

  private Collection<Entity> candidates(int wordStart) {
    return followsPeriod(wordStart)
        ? denoted(skipBlanks(wordStart) - 1).map(Entity::members).orElse(List.of())
        : view.visibleAt(offset);
  }

  private boolean followsPeriod(int wordStart) {
    int at = skipBlanks(wordStart);
    return before(at) == '.' && before(at - 1) != '.';
  }

  /** The last name of the designator that ends here, or the type of its last guard. */
  private Optional<Entity> denoted(int end) {
    int at = tokenEnd(end);
    char last = before(at);
    if (last == '^' || last == '@') {
      return denoted(at - 1);
    }
    if (isCloser(last)) {
      // Only a guard and predeclared procedures have a type in their parentheses.
      Optional<Entity> subject = denoted(opener(at));
      boolean mayGuard = last == ')' && subject.filter(entity -> entity.place() == null).isEmpty();
      return mayGuard
          ? denoted(at - 1)
              .filter(
                  type -> type.kind() == Entity.Kind.TYPE && !isCloser(before(tokenEnd(at - 1))))
              .or(() -> subject)
          : subject;
    }
    int start = wordStart(at);
    return start == at ? Optional.empty() : view.find(code.substring(start, at), candidates(start));
  }

  /** Where the bracket that closes just before {@code end} opens. */
  private int opener(int end) {
    int at = end;
    int depth = 0;
    do {
      depth += isCloser(before(at)) ? 1 : "([{".indexOf(before(at)) >= 0 ? -1 : 0;
      at--;
    } while (depth > 0 && at > 0);
    return at;
  }

  private int wordStart(int end) {
    int at = end;
    while (Character.isLetterOrDigit(before(at)) || before(at) == '_') {
      at--;
    }
    return at;
  }

  private int tokenEnd(int end) {
    int at = end;
    while (at > 0 && Character.isWhitespace(before(at))) {
      at--;
    }
    return at;
  }

  /** Stays on the line, since a period that ends the one above may be unfinished work. */
  private int skipBlanks(int end) {
    int at = end;
    while (before(at) == ' ' || before(at) == '\t') {
      at--;
    }
    return at;
  }

  private char before(int at) {
    return at > 0 ? code.charAt(at - 1) : '\n';
  }

  private static boolean isCloser(char character) {
    return ")]}".indexOf(character) >= 0;
  }

  private record Mask(String text, boolean pascal) {
    String code() {
      StringBuilder code = new StringBuilder();
      while (code.length() < text.length()) {
        int at = code.length();
        char first = text.charAt(at);
        boolean comment =
            text.startsWith("(*", at) || (pascal && (first == '{' || text.startsWith("//", at)));
        if (comment || first == '\'' || (!pascal && first == '"')) {
          int end = comment ? commentEnd(at) : stringEnd(at);
          char filler = comment && end >= 0 ? ' ' : OPAQUE;
          code.append(String.valueOf(filler).repeat((end < 0 ? text.length() : end) - at));
        } else {
          code.append(first);
        }
      }
      return code.toString();
    }

    /** Negative if it is still open. Only Oberon's comments nest. */
    private int commentEnd(int start) {
      if (text.startsWith("//", start)) {
        return text.indexOf('\n', start);
      }
      int depth = 1;
      int at = start + (text.charAt(start) == '{' ? 1 : 2);
      while (depth > 0 && at < text.length()) {
        int change = text.startsWith("*)", at) ? -1 : !pascal && text.startsWith("(*", at) ? 1 : 0;
        depth += pascal && text.charAt(at) == '}' ? -1 : change;
        at += change == 0 ? 1 : 2;
      }
      return depth > 0 ? -1 : at;
    }

    private int stringEnd(int start) {
      int at = start + 1;
      while (at < text.length()
          && text.charAt(at) != text.charAt(start)
          && text.charAt(at) != '\n') {
        at++;
      }
      return at < text.length() ? at + 1 : -1;
    }
  }
}
