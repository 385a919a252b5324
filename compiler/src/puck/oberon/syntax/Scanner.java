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
import puck.grammar.OberonLexer;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Feature;
import puck.parsing.SourceToken;
import puck.parsing.StrayCharacters;
import puck.parsing.Tokens;
import puck.source.SourceFile;
import puck.source.Span;

/** Runs the lexer, and does the little that a regular language cannot. */
final class Scanner {
  private static final Pattern HEX_STRING = Pattern.compile("\\$[0-9A-Fa-f\\s]*+\\$");

  private final SourceFile file;
  private final String text;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final OberonLexer lexer;
  private final List<SourceToken> tokens = new ArrayList<>();

  /** Those since the last token. */
  private final List<Span> comments = new ArrayList<>();

  private Scanner(SourceFile file, Dialect dialect, Diagnostics diagnostics) {
    this.file = file;
    this.text = file.text();
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.lexer = new OberonLexer(Tokens.characters(file));
  }

  /**
   * The tokens up to the module's closing period, then EOF. Every reserved word of any dialect is
   * still one.
   */
  static List<SourceToken> scan(SourceFile file, Dialect dialect, Diagnostics diagnostics) {
    return new Scanner(file, dialect, diagnostics).scan();
  }

  private List<SourceToken> scan() {
    while (true) {
      SourceToken token = Tokens.next(lexer, file);
      Optional<Diagnostic> excess = Tokens.excess(token, tokens.size());
      if (excess.isPresent()) {
        diagnostics.report(excess.get());
        return List.of();
      }
      comments.addAll(token.comments());
      switch (token.getType()) {
        case Token.EOF -> {
          add(token);
          return tokens;
        }
        case OberonLexer.COMMENT_START -> readComment(token.span());
        case OberonLexer.OPEN_STRING -> diagnostics.error(token.span(), SyntaxMessage.OPEN_STRING);
        case OberonLexer.STRAY -> diagnostics.report(StrayCharacters.explain(token, '"'));
        case OberonLexer.REAL -> add(realOrRangeStart(token));
        case OberonLexer.DOLLAR -> add(dollarOrHexString(token));
        default -> add(token);
      }
      if (token.getType() == OberonLexer.PERIOD && closesModule()) {
        lexer.getInputStream().seek(text.length());
      }
    }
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
    return !dialect.has(Feature.STRING_SELECTOR) && digits.lookingAt()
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
