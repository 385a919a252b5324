package puck.oberon.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.source.SourceFile;
import puck.source.Span;

/** The pragmas of one file, between the brackets of the Oakwood guidelines. Puck obeys none. */
final class Pragmas {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]*+\"|'[^'\n]*+'");
  private static final Pattern QUOTED_OR_END = Pattern.compile(QUOTED.pattern() + "|\\*>");
  private static final Pattern SELECTION =
      Pattern.compile(
          "\\b(IF|IFDEF|IFNDEF|ELSIF|ELSE|END|ENDIF|INCLUDE)\\b", Pattern.CASE_INSENSITIVE);

  private final SourceFile file;
  private final Features features;
  private final Diagnostics diagnostics;

  /** One message of each kind says it for the whole file. */
  private boolean seen;

  private boolean seenSelection;

  Pragmas(SourceFile file, Features features, Diagnostics diagnostics) {
    this.file = file;
    this.features = features;
    this.diagnostics = diagnostics;
  }

  boolean opensAt(int offset) {
    return file.text().startsWith("<*", offset);
  }

  /** Where the pragma ends that opens at {@code start}; negative if it does not. */
  int end(int start) {
    Matcher part = QUOTED_OR_END.matcher(file.text()).region(start + 2, file.text().length());
    while (part.find()) {
      if (part.group().equals("*>")) {
        return part.end();
      }
    }
    return -1;
  }

  /** Reports a pragma that may not be skipped, and returns where the text goes on. */
  int read(int start) {
    Span opening = new Span(file, start, start + 2);
    int end = end(start);
    if (end < 0) {
      diagnostics.error(opening, OberonMessage.OPEN_PRAGMA);
      return file.text().length();
    }
    Matcher selection =
        SELECTION.matcher(QUOTED.matcher(file.text().substring(start, end)).replaceAll(""));
    if (!seenSelection && selection.find()) {
      diagnostics.error(opening, OberonMessage.SELECTING_PRAGMA, selection.group());
      seenSelection = true;
    } else if (!seen) {
      features.require(Feature.PRAGMAS, opening, diagnostics);
    }
    seen = true;
    return end;
  }
}
