package puck.lsp;

import java.nio.file.Path;
import puck.source.Span;

/** A span that can be compared with those of other analyses of the same text. */
record Place(Path file, int start, int end) {
  static Place of(Span span) {
    return new Place(span.file().path(), span.start(), span.end());
  }
}
