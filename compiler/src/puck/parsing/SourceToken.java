package puck.parsing;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import puck.source.Span;

/** A token that knows its file, so that tokens of several files can share a stream. */
public final class SourceToken extends CommonToken {
  private static final long serialVersionUID = 1;

  private final transient Span span;

  public SourceToken(int type, String text, Span span) {
    super(type, text);
    this.span = span;
  }

  public Span span() {
    return span;
  }

  public SourceToken withType(int newType) {
    return new SourceToken(newType, getText(), span);
  }

  public static Span spanOf(Token token) {
    return ((SourceToken) token).span;
  }
}
