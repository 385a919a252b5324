package puck.parsing;

import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import puck.source.Span;

/**
 * A token that knows its file, so that tokens of several files can share a stream, and that carries
 * the comments before it.
 */
public final class SourceToken extends CommonToken {
  private static final long serialVersionUID = 1;

  private final transient Span span;
  private final transient List<Span> comments;

  public SourceToken(int type, String text, Span span) {
    this(type, text, span, List.of());
  }

  private SourceToken(int type, String text, Span span, List<Span> comments) {
    super(type, text);
    this.span = span;
    this.comments = comments;
  }

  public Span span() {
    return span;
  }

  /** Those between the previous token of the file and this one. */
  public List<Span> comments() {
    return comments;
  }

  public SourceToken withType(int newType) {
    return new SourceToken(newType, getText(), span, comments);
  }

  public SourceToken withComments(List<Span> before) {
    return before.isEmpty() && comments.isEmpty()
        ? this
        : new SourceToken(getType(), getText(), span, List.copyOf(before));
  }

  public static Span spanOf(Token token) {
    return ((SourceToken) token).span;
  }
}
