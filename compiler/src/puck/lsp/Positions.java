package puck.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import puck.source.SourceFile;
import puck.source.Span;

/** Converts to and from the protocol's positions, which count lines and UTF-16 units from 0. */
final class Positions {
  private Positions() {}

  static Range range(Span span) {
    return new Range(start(span), start(span.after()));
  }

  /** A position beyond a line, or beyond the text, is its end. */
  static int offset(SourceFile file, Position position) {
    int end = file.text().length();
    if (position.getLine() >= new Span(file, end, end).line()) {
      return end;
    }
    int line = Math.max(0, position.getLine()) + 1;
    return file.lineStart(line)
        + Math.max(0, Math.min(position.getCharacter(), file.line(line).length()));
  }

  private static Position start(Span span) {
    return new Position(span.line() - 1, span.start() - span.file().lineStart(span.line()));
  }
}
