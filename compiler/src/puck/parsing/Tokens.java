package puck.parsing;

import java.nio.CharBuffer;
import java.util.Locale;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.SyntaxMessage;
import puck.source.SourceFile;
import puck.source.Span;

/** Connects ANTLR's lexers and parse trees with source files. */
public final class Tokens {
  private Tokens() {}

  /** The text as 16-bit units, so that the lexer's offsets are the file's. */
  public static CharStream characters(SourceFile file) {
    return CodePointCharStream.fromBuffer(
        CodePointBuffer.withChars(CharBuffer.wrap(file.text().toCharArray())));
  }

  /** The next token of the default channel. The end of the file lies after its last word. */
  public static SourceToken next(Lexer lexer, SourceFile file) {
    Token token = lexer.nextToken();
    while (token.getChannel() != Token.DEFAULT_CHANNEL) {
      token = lexer.nextToken();
    }
    if (token.getType() == Token.EOF) {
      int end = file.text().stripTrailing().length();
      return new SourceToken(Token.EOF, "", new Span(file, end, end));
    }
    Span span = new Span(file, token.getStartIndex(), token.getStopIndex() + 1);
    return new SourceToken(token.getType(), span.text(), span);
  }

  public static Span span(ParserRuleContext rule) {
    Span first = SourceToken.spanOf(rule.getStart());
    return rule.getStop() == null ? first : first.to(SourceToken.spanOf(rule.getStop()));
  }

  /** Explains a character that is no part of the language. */
  public static Diagnostic stray(SourceToken token) {
    int character = token.getText().codePointAt(0);
    String code = String.format(Locale.ROOT, "U+%04X", character);
    String shown = Character.isISOControl(character) ? code : token.getText() + " (" + code + ")";
    return switch (character) {
      case 0x2018, 0x2019, 0x00B4 ->
          Diagnostic.of(
              token.span(), SyntaxMessage.TYPOGRAPHIC_CHARACTER, shown, "a plain quote, '");
      case 0x201C, 0x201D, 0x201E ->
          Diagnostic.of(
              token.span(), SyntaxMessage.TYPOGRAPHIC_CHARACTER, shown, "a plain quote, \"");
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 ->
          Diagnostic.of(
              token.span(), SyntaxMessage.TYPOGRAPHIC_CHARACTER, shown, "a plain minus sign, -");
      default -> Diagnostic.of(token.span(), SyntaxMessage.STRAY_CHARACTER, shown);
    };
  }
}
