package puck.pascal.browse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.source.SourceFile;
import puck.source.Span;

/** Finds the comment of a declaration: the one that ends its line, or else the one above it. */
final class Comments {
  private static final String COMMENT = "((?:\\{|\\(\\*)(?:[^*}]++|\\*(?!\\)))*+(?:\\}|\\*\\)))";
  private static final Pattern TRAILING = Pattern.compile("[^\n{']*?" + COMMENT + "[ \t]*(?:\n|$)");
  private static final Pattern LEADING = Pattern.compile("(?m)^[ \t]*" + COMMENT + "[ \t]*\n");

  private Comments() {}

  static List<Span> of(Span name) {
    SourceFile file = name.file();
    Matcher trailing = TRAILING.matcher(file.text()).region(name.end(), file.text().length());
    if (trailing.lookingAt()) {
      return List.of(new Span(file, trailing.start(1), trailing.end(1)));
    }
    int line = file.lineStart(name.line());
    boolean isParameter = file.text().substring(line, name.start()).contains("(");
    return LEADING
        .matcher(file.text())
        .region(0, line)
        .results()
        .filter(comment -> comment.end() == line && !isParameter)
        .map(comment -> new Span(file, comment.start(1), comment.end(1)))
        .toList();
  }
}
