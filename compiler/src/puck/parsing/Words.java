package puck.parsing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.source.Span;

/**
 * The tokens of a text with syntax errors, for {@link Habits} to read and to mend. Reserved words
 * go by their spelling in capitals, in every language.
 */
final class Words {
  private static final Set<String> STATEMENT_ENDS =
      Set.of(";", "END", "ELSE", "ELSIF", "UNTIL", "|", "}", "");
  private static final Set<String> BODY_STARTS =
      Set.of("BEGIN", "THEN", "ELSE", "DO", "REPEAT", "LOOP");
  private static final Set<String> SECTIONS =
      Set.of("CONST", "TYPE", "VAR", "PROCEDURE", "FUNCTION");

  private static final Set<String> IN_SMALL_LETTERS =
      Set.of(
          "if", "then", "elsif", "else", "while", "do", "for", "to", "repeat", "until", "return",
          "begin", "end", "array", "of");

  /** No habit is looked for across more tokens than this, which bounds the time. */
  static final int REACH = 400;

  private final Grammar<?, ?> grammar;
  private final List<SourceToken> tokens;
  private final Set<Integer> reserved;

  /** Texts that are surely names, even if they spell a reserved word in small letters. */
  private final Set<String> declared = new HashSet<>();

  private final List<Diagnostic.Fix> fixes = new ArrayList<>();
  private final Set<SourceToken> inBodies = Collections.newSetFromMap(new IdentityHashMap<>());

  Words(Grammar<?, ?> grammar, List<SourceToken> tokens) {
    this.grammar = grammar;
    this.tokens = new ArrayList<>(tokens);
    this.reserved = Set.copyOf(grammar.keywords().values());
    for (int i = 0; i + 1 < tokens.size(); i++) {
      int next = at(i + 1).equals("-") ? i + 2 : i + 1;
      if (Set.of(".", "PROCEDURE", "MODULE", "IMPORT").contains(at(i - 1))
          || Set.of(":", ",", "*", ":=", "=").contains(at(next))) {
        declared.add(tokens.get(i).getText());
      }
    }
    boolean inBody = false;
    for (int i = 0; i < tokens.size(); i++) {
      inBody = BODY_STARTS.contains(at(i)) || (inBody && !SECTIONS.contains(at(i)));
      if (inBody) {
        inBodies.add(tokens.get(i));
      }
    }
  }

  List<SourceToken> tokens() {
    return tokens;
  }

  boolean isPascal() {
    return grammar.isPascal();
  }

  /** Empty beyond either end. */
  String at(int i) {
    if (i < 0 || i >= tokens.size()) {
      return "";
    }
    String text = tokens.get(i).getText();
    return isReserved(i) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private boolean isReserved(int i) {
    return reserved.contains(tokens.get(i).getType()) || isInSmallLetters(i);
  }

  /** Who writes braces in Oberon is likely to write {@code if} too. */
  boolean isInSmallLetters(int i) {
    SourceToken token = tokens.get(i);
    return token.getType() == grammar.identifier()
        && IN_SMALL_LETTERS.contains(token.getText())
        && grammar.keywords().containsKey(token.getText().toUpperCase(Locale.ROOT))
        && !declared.contains(token.getText());
  }

  Span span(int i) {
    return tokens.get(Math.min(i, tokens.size() - 1)).span();
  }

  Span span(int first, int last) {
    return span(first).to(span(last));
  }

  /** Whether the tokens from i on are these, where a name may be in any case. */
  boolean spell(int i, String... words) {
    for (int k = 0; k < words.length; k++) {
      if (!(isName(i + k) ? at(i + k).equalsIgnoreCase(words[k]) : at(i + k).equals(words[k]))) {
        return false;
      }
    }
    return true;
  }

  boolean isName(int i) {
    return !at(i).isEmpty() && tokens.get(i).getType() == grammar.identifier() && !isReserved(i);
  }

  /** Whether no blank stands between this token and the next. */
  boolean touchesNext(int i) {
    return i >= 0 && span(i).end() == span(i + 1).start();
  }

  boolean sharesLineWithNext(int i) {
    return i >= 0 && span(i).line() == span(i + 1).line();
  }

  private boolean isValue(int i) {
    return isName(i)
        || at(i).equals("NIL")
        || (!at(i).isEmpty() && "0123456789'\"".indexOf(at(i).charAt(0)) >= 0);
  }

  boolean endsOperand(int i) {
    return isValue(i) || Set.of(")", "]", "^", "$").contains(at(i));
  }

  boolean startsOperand(int i) {
    return isValue(i) || Set.of("(", "~", "NOT", "!").contains(at(i));
  }

  boolean endsStatement(int i) {
    return STATEMENT_ENDS.contains(at(i));
  }

  boolean isInBody(int i) {
    return inBodies.contains(tokens.get(i));
  }

  boolean startsStatement(int i) {
    String before = at(i - 1);
    return BODY_STARTS.contains(before)
        || before.equals("{")
        || (isInBody(i) && Set.of(";", ":", "}").contains(before));
  }

  /** The token after the designator that starts at i; i itself if none does. */
  int afterDesignator(int i) {
    int next = isName(i) ? i + 1 : i;
    while (next > i) {
      if (at(next).equals("^")) {
        next++;
      } else if (at(next).equals(".") && isName(next + 1)) {
        next += 2;
      } else if (nesting(next) > 0 && !at(next).equals("{") && closer(next) > 0) {
        next = closer(next) + 1;
      } else {
        break;
      }
    }
    return next;
  }

  /** The token after the expression that starts at i, whether that is well formed or not. */
  int afterExpression(int i) {
    int next = i;
    while (next < i + REACH && nesting(next) >= 0 && !endsExpression(next)) {
      boolean startsAnother = next > i && endsOperand(next - 1) && isValue(next);
      if (startsAnother || (at(next).equals("{") && endsOperand(next - 1))) {
        break;
      }
      next = nesting(next) > 0 && closer(next) > 0 ? closer(next) + 1 : next + 1;
    }
    return next;
  }

  private boolean endsExpression(int i) {
    return Set.of("", ";", ",", ":", ":=", "|", "..").contains(at(i))
        || (isReserved(i)
            && !Set.of("OR", "AND", "NOT", "DIV", "MOD", "IN", "IS", "NIL").contains(at(i)));
  }

  /** The bracket that closes the one at i; 0 if there is none in reach. */
  int closer(int i) {
    int depth = 0;
    for (int k = i; k < Math.min(tokens.size(), i + 10 * REACH); k++) {
      depth += nesting(k);
      if (depth == 0) {
        return k;
      }
    }
    return 0;
  }

  int nesting(int i) {
    return switch (at(i)) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  /** The column of the first word on the token's line. */
  int indentation(int i) {
    int first = i;
    while (first > i - REACH && sharesLineWithNext(first - 1)) {
      first--;
    }
    return span(first).column();
  }

  /** Puts new tokens, given with blanks between them, in place of those from first up to end. */
  void replace(int first, int end, String spellings) {
    Span place = first < end ? span(first, end - 1) : span(first - 1).after();
    List<SourceToken> made = new ArrayList<>();
    for (String spelling : spellings.isEmpty() ? new String[0] : spellings.split(" ", -1)) {
      made.add(new SourceToken(grammar.typeOf(spelling), spelling, place));
    }
    if (isInBody(first)) {
      inBodies.addAll(made);
    }
    tokens.subList(first, end).clear();
    tokens.addAll(first, made);
  }

  /** A reserved word as the language's programs have it. */
  String cased(String text) {
    return isPascal() ? text.toLowerCase(Locale.ROOT) : text;
  }

  /** The text to put in the place, with blanks where it would run into its neighbours. */
  static String padded(Span place, String text) {
    String all = place.file().text();
    boolean before =
        place.start() > 0
            && Character.isLetter(text.charAt(0))
            && !Character.isWhitespace(all.charAt(place.start() - 1))
            && all.charAt(place.start() - 1) != '(';
    boolean after =
        place.end() < all.length()
            && Character.isLetter(text.charAt(text.length() - 1))
            && !Character.isWhitespace(all.charAt(place.end()));
    return (before ? " " : "") + text + (after ? " " : "");
  }

  /** Notes a fix, for the remedies of the habits around this one to include. */
  void remember(Diagnostic.Fix fix) {
    fixes.add(fix);
  }

  /** The source from one token to another, as mended so far. */
  String text(int first, int last) {
    return mended(span(first, last));
  }

  private String mended(Span span) {
    String source = span.file().text();
    StringBuilder text = new StringBuilder();
    int done = span.start();
    fixes.sort(
        Comparator.<Diagnostic.Fix>comparingInt(fix -> fix.span().start())
            .thenComparingInt(fix -> -fix.span().end()));
    for (Diagnostic.Fix fix : fixes) {
      Span place = fix.span();
      if (place.file() == span.file() && place.start() >= done && place.end() <= span.end()) {
        text.append(source, done, place.start()).append(fix.replacement());
        done = place.end();
      }
    }
    return text.append(source, done, span.end()).toString();
  }

  /** The same between two tokens, which may be in different files. */
  String between(int first, int last) {
    Span from = span(first);
    Span to = span(last);
    return from.file() == to.file() && from.end() <= to.start()
        ? mended(new Span(from.file(), /* start= */ from.end(), /* end= */ to.start()))
        : "";
  }

  boolean isEnd(int i) {
    return i >= tokens.size() || tokens.get(i).getType() == Token.EOF;
  }
}
