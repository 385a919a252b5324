package puck.tools.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.source.Span;

/** The text of comments. Nothing in it is markup, but an indented paragraph keeps its lines. */
final class Prose {
  private static final Pattern OPENER = Pattern.compile("(\\(\\*+|\\{|//+) ?");

  record Paragraph(String text, boolean verbatim) {}

  private Prose() {}

  static List<Paragraph> of(List<Span> comments) {
    List<Paragraph> paragraphs = new ArrayList<>();
    for (Span comment : comments) {
      Matcher opener = OPENER.matcher(comment.text());
      int width = opener.lookingAt() ? opener.end() : 0;
      boolean isLine = comment.text().startsWith("//");
      String body =
          comment.text().substring(width).replaceFirst(isLine ? "$" : "(\\*?\\*\\)|})$", "");
      body = body.replaceAll("\n[ \t]{0," + (comment.column() - 1 + width) + "}", "\n");
      for (String part : body.split("\n[ \t\n]*\n", -1)) {
        boolean verbatim = part.startsWith("  ");
        if (!part.isBlank()) {
          paragraphs.add(
              new Paragraph(
                  verbatim
                      ? part.stripTrailing().stripIndent()
                      : part.strip().replaceAll("\\s+", " "),
                  verbatim));
        }
      }
    }
    return paragraphs;
  }

  /** The first sentence. */
  static String summary(List<Span> comments) {
    return of(comments).stream()
        .findFirst()
        .map(first -> first.text.split("(?<=\\w\\.) (?=\\p{Lu})", 2)[0])
        .orElse("");
  }
}
