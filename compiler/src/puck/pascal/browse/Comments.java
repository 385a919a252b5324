package puck.pascal.browse;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.source.SourceFile;
import puck.source.Span;

/** Finds the comment of a declaration: the one that ends its line, or else the one above it. */
final class Comments {
  private final SourceFile file;

  /** By where they start. Filled at the first question. */
  private final NavigableMap<Integer, Lexeme> lexemes = new TreeMap<>();

  Comments(SourceFile file) {
    this.file = file;
  }

  List<Span> of(Span name) {
    if (lexemes.isEmpty()) {
      PascalTokens.lexemes(file).forEach(lexeme -> lexemes.put(lexeme.span().start(), lexeme));
    }
    int start = file.lineStart(name.line());
    var last = lexemes.floorEntry(start + file.line(name.line()).length());
    if (last != null && last.getKey() > name.start() && isComment(last.getValue())) {
      return List.of(last.getValue().span());
    }
    boolean isParameter =
        lexemes.subMap(start, name.start()).values().stream()
            .anyMatch(lexeme -> lexeme.text().equals("("));
    var above = lexemes.lowerEntry(start);
    return above != null && !isParameter && fillsLinesBefore(above.getValue(), name.line())
        ? List.of(above.getValue().span())
        : List.of();
  }

  private boolean fillsLinesBefore(Lexeme comment, int line) {
    Span span = comment.span();
    return isComment(comment)
        && span.after().line() == line - 1
        && file.text().substring(file.lineStart(span.line()), span.start()).isBlank();
  }

  private static boolean isComment(Lexeme lexeme) {
    return lexeme.kind() == Lexeme.Kind.COMMENT;
  }
}
