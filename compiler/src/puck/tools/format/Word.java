package puck.tools.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A token with the comments before it, and the marks that a style puts on it. */
final class Word {
  final int index;
  final Span span;
  final String text;
  final List<Span> comments;

  /** Whether the author ended a line between the previous word and this one. */
  final boolean followsBreak;

  /** Whether the style ends one there, though the author did not. */
  boolean forced;

  /** Null for a word that continues a statement or a declaration. */
  @Nullable Word anchor;

  int levels;

  /** The last word of the statement or declaration that starts here; negative if none does. */
  int itemEnd = -1;

  /** How much deeper the further lines of what starts here are. */
  int hang = 1;

  boolean closes;
  boolean tightLeft;
  boolean tightRight;

  Word(int index, Span span, List<Span> comments, int previousEnd) {
    this.index = index;
    this.span = span;
    this.text = span.text();
    this.comments = comments;
    boolean broken = false;
    int from = previousEnd;
    for (Span comment : comments) {
      broken |= lineEnds(from, comment) > 0;
      from = comment.end();
    }
    this.followsBreak = broken || lineEnds(from, span) > 0;
  }

  boolean breaks() {
    return followsBreak || forced;
  }

  /** How many lines end between an offset and a span. */
  static int lineEnds(int from, Span next) {
    return next.line() - new Span(next.file(), from, from).line();
  }
}
