package puck.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import puck.source.SourceFile;
import puck.source.Span;
import puck.tools.format.Formatter;

/** The edits that the formatter's result comes to. Small ones leave the cursor where it is. */
final class Edits {
  private Edits() {}

  /** The two texts differ only in their runs of blanks. */
  static List<TextEdit> between(SourceFile file, String after, String lineEnd) {
    String before = file.text();
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0, j = 0; i <= before.length() && j <= after.length(); i++, j++) {
      int oldEnd = endOfBlanks(before, i);
      int newEnd = endOfBlanks(after, j);
      if (!before.substring(i, oldEnd).equals(after.substring(j, newEnd))) {
        edits.add(
            new TextEdit(
                Positions.range(new Span(file, i, oldEnd)),
                after.substring(j, newEnd).replace("\n", lineEnd)));
      }
      i = oldEnd;
      j = newEnd;
    }
    return edits;
  }

  private static int endOfBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && Formatter.isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
