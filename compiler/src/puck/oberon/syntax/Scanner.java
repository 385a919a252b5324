package puck.oberon.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.SyntaxMessage;
import puck.diagnostic.TooManyErrors;
import puck.grammar.OberonLexer;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.parsing.ForeignText;
import puck.parsing.SourceToken;
import puck.parsing.StrayCharacters;
import puck.parsing.Tokens;
import puck.source.Level;
import puck.source.SourceFile;
import puck.source.Span;

/** Runs the lexer, and does the little that a regular language cannot. */
final class Scanner {
  private static final Pattern HEX_STRING = Pattern.compile("\\$[0-9A-Fa-f\\s]*+\\$");

  private static final Pattern HEADING =
      Pattern.compile("MODULE[\\s*]++[\\p{L}_][\\p{L}\\p{Mn}\\d_]*+\\s*+[;\\[(]");

  private final SourceFile file;
  private final String text;
  private final Features features;
  private final Diagnostics diagnostics;
  private final OberonLexer lexer;
  private final Pragmas pragmas;
  private final List<SourceToken> tokens = new ArrayList<>();

  /** Those since the last token. */
  private final List<Span> comments = new ArrayList<>();

  private final List<Span> faults = new ArrayList<>();

  private Scanner(SourceFile file, Features features, Diagnostics diagnostics) {
    this.file = file;
    this.text = file.text();
    this.features = features;
    this.pragmas = new Pragmas(file, features, diagnostics);
    this.diagnostics = diagnostics;
    this.lexer = new OberonLexer(Tokens.characters(file));
  }

  /**
   * The tokens up to the module's closing period, then EOF. Every reserved word of any dialect is
   * still one.
   */
  static List<SourceToken> scan(SourceFile file, Features features, Diagnostics diagnostics) {
    return new Scanner(file, features, diagnostics).scan(Integer.MAX_VALUE);
  }

  /**
   * @param faults the places of the errors after which the tokens are in doubt
   */
  record Result(List<SourceToken> tokens, List<Span> faults) {}

  static Result read(SourceFile file, Features features, Diagnostics diagnostics) {
    Scanner scanner = new Scanner(file, features, diagnostics);
    return new Result(scanner.scan(Integer.MAX_VALUE), scanner.faults);
  }

  /** For tools, which keep pragmas and the text before the heading as if they were comments. */
  static List<SourceToken> scan(SourceFile file, Dialect dialect, Diagnostics diagnostics) {
    return scan(file, new Features(dialect, Level.PERMISSIVE), diagnostics);
  }

  /** The first few tokens, whatever is wrong with them. */
  static List<SourceToken> start(SourceFile file, int count) {
    try {
      return new Scanner(file, new Features(Dialect.OBERON_2, Level.PERMISSIVE), new Diagnostics())
          .scan(count);
    } catch (TooManyErrors noText) {
      return List.of();
    }
  }

  private List<SourceToken> scan(int most) {
    int errors = diagnostics.count();
    skipLeadingText();
    if (diagnostics.count() > errors) {
      faults.add(new Span(file, 0, 0));
    }
    while (tokens.size() < most) {
      SourceToken token = Tokens.next(lexer, file);
      Optional<Diagnostic> excess = Tokens.excess(token, tokens.size());
      if (excess.isPresent()) {
        diagnostics.report(excess.get());
        faults.add(token.span());
        return List.of();
      }
      comments.addAll(token.comments());
      Optional<Diagnostic> foreign = ForeignText.comment(token.span());
      if (foreign.isPresent()) {
        diagnostics.report(foreign.get());
        skipAsComment(token.span().start(), foreign.get().span().end());
        continue;
      }
      errors = diagnostics.count();
      switch (token.getType()) {
        case Token.EOF -> {
          add(token);
          return tokens;
        }
        case OberonLexer.COMMENT_START -> readComment(token.span());
        case OberonLexer.OPEN_STRING -> diagnostics.error(token.span(), SyntaxMessage.OPEN_STRING);
        case OberonLexer.STRAY -> readStray(token);
        case OberonLexer.REAL -> add(realOrRangeStart(token));
        case OberonLexer.DOLLAR -> add(dollarOrHexString(token));
        default -> {
          if (pragmas.opensAt(token.span().start())) {
            skipAsComment(token.span().start(), pragmas.read(token.span().start()));
          } else {
            add(token);
          }
        }
      }
      if (diagnostics.count() > errors) {
        faults.add(token.span());
      }
      if (token.getType() == OberonLexer.PERIOD && closesModule()) {
        lexer.getInputStream().seek(text.length());
      }
    }
    return tokens;
  }

  private void readStray(SourceToken token) {
    if (ForeignText.isHabitual(token)) {
      add(token);
    } else {
      diagnostics.report(StrayCharacters.explain(token, '"'));
    }
  }

  /** Nothing is skipped unless a heading follows, so that a misspelt one gets its own error. */
  private void skipLeadingText() {
    int first = -1;
    int last = 0;
    List<Integer> pragmaStarts = new ArrayList<>();
    int at = 0;
    while (at >= 0 && at < text.length() && !startsHeading(at, first >= 0)) {
      Optional<Diagnostic> foreign =
          first < 0 && !features.has(Feature.LEADING_TEXT)
              ? ForeignText.comment(new Span(file, at, at))
              : Optional.empty();
      if (foreign.isPresent()) {
        at = foreign.get().span().end();
      } else if (text.startsWith("(*", at)) {
        at = commentEnd(at);
      } else if (pragmas.opensAt(at)) {
        pragmaStarts.add(at);
        at = pragmas.end(at);
      } else if (text.charAt(at) <= ' '
          || Character.isSpaceChar(text.charAt(at))
          || text.charAt(at) == '\uFEFF') {
        at++;
      } else {
        first = first < 0 ? at : first;
        last = ++at;
      }
    }
    if (first >= 0 && at >= 0 && at < text.length()) {
      int lineEnd = text.indexOf('\n', first);
      features.require(
          Feature.LEADING_TEXT,
          new Span(file, first, lineEnd < 0 ? last : Math.min(last, lineEnd)),
          diagnostics);
      pragmaStarts.forEach(pragmas::read);
      skipAsComment(
          text.length() - text.stripLeading().length(),
          text.substring(0, at).stripTrailing().length());
    }
  }

  /** After other text, the word MODULE alone may be part of that text. */
  private boolean startsHeading(int at, boolean afterText) {
    return text.startsWith("MODULE", at)
        && (!afterText
            || (Character.isWhitespace(text.charAt(at - 1))
                && HEADING.matcher(text).region(at, text.length()).lookingAt()));
  }

  private void skipAsComment(int start, int end) {
    comments.add(new Span(file, start, end));
    lexer.getInputStream().seek(end);
  }

  private void add(SourceToken token) {
    tokens.add(token.withComments(comments));
    comments.clear();
  }

  private void readComment(Span start) {
    int end = commentEnd(start.start());
    if (end < 0) {
      diagnostics.error(start, SyntaxMessage.OPEN_COMMENT);
    } else {
      comments.add(new Span(file, start.start(), end));
    }
    lexer.getInputStream().seek(end < 0 ? text.length() : end);
  }

  /** Where the comment ends that opens at {@code start}; negative if it does not. */
  private int commentEnd(int start) {
    int depth = 1;
    int at = start + 2;
    while (depth > 0 && at < text.length()) {
      int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return depth > 0 ? -1 : at;
  }

  /** In {@code 1..5} the first period is no decimal point. */
  private SourceToken realOrRangeStart(SourceToken real) {
    int last = real.span().end() - 1;
    return text.startsWith("..", last)
        ? retake(OberonLexer.INTEGER, real.span().start(), last)
        : real;
  }

  private SourceToken dollarOrHexString(SourceToken dollar) {
    Matcher digits = HEX_STRING.matcher(text).region(dollar.span().start(), text.length());
    return !features.has(Feature.STRING_SELECTOR) && digits.lookingAt()
        ? retake(OberonParser.HEX_STRING, digits.start(), digits.end())
        : dollar;
  }

  private SourceToken retake(int type, int start, int end) {
    lexer.getInputStream().seek(end);
    return new SourceToken(type, text.substring(start, end), new Span(file, start, end));
  }

  /** Whatever follows {@code END Name.} is not read. {@code END Out.Ln} only lacks a semicolon. */
  private boolean closesModule() {
    int count = tokens.size();
    if (count < 5 || tokens.get(count - 3).getType() != OberonLexer.END) {
      return false;
    }
    int next = tokens.get(count - 1).span().end();
    return tokens.get(count - 2).getText().equals(tokens.get(1).getText())
        || next == text.length()
        || !Character.isLetter(text.charAt(next));
  }
}
