package puck.ir;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * Tells which lines of a printed module stand for the same thing. A printer puts marks around the
 * text of each thing, and {@link #lines} takes them out again. The marks are control characters,
 * which no printer lets through.
 */
public final class Origins {
  public static final String CLOSE = "\u0003";
  private static final Pattern OPEN = Pattern.compile("\u0001(\\d+)\u0002");

  /** An instruction or a function, with a number of its own. */
  public record Origin(int number, Span span) {}

  public record Line(String text, @Nullable Origin origin) {}

  private final IdentityHashMap<Object, Origin> known = new IdentityHashMap<>();
  private final List<Origin> origins = new ArrayList<>();

  /** The mark that starts the text of a thing. */
  public String open(Object thing, Span span) {
    Origin origin = known.get(thing);
    if (origin == null) {
      origin = new Origin(origins.size(), span);
      origins.add(origin);
      known.put(thing, origin);
    }
    return "\u0001" + origin.number() + "\u0002";
  }

  public List<Line> lines(String marked) {
    List<Line> lines = new ArrayList<>();
    Origin current = null;
    for (String line : marked.lines().toList()) {
      Matcher mark = OPEN.matcher(line);
      if (mark.find()) {
        current = origins.get(Integer.parseInt(mark.group(1)));
      }
      lines.add(new Line(mark.replaceAll("").replace(CLOSE, ""), current));
      if (line.contains(CLOSE)) {
        current = null;
      }
    }
    return lines;
  }
}
