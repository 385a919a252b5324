package puck.tools.bind.c;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code clang -E -dD -dI} printed: plain C, the macros, and which of both are the library's
 * own rather than the system's.
 */
final class Preprocessed {
  private static final Pattern MARKER = Pattern.compile("# \\d+ \"(.*)\"( [12])?( \\d)*");
  private static final Pattern INCLUDE =
      Pattern.compile("#(?:include|import)\\w* ([<\"])(.*?)[>\"].*");
  private static final Pattern MACRO = Pattern.compile("(?s)#(define|undef) ([^ (]+)(.*)");

  private record File(Path folder, boolean own) {}

  private final StringBuilder code = new StringBuilder();
  private final BitSet own = new BitSet();
  private final Map<String, String> macros = new LinkedHashMap<>();
  private final Deque<File> open = new ArrayDeque<>();

  /** Of the last #include: whether it has quotes, and what it names. */
  private boolean quoted;

  private String included = "";

  /** The main file has one line, which includes the header. */
  Preprocessed(String text) {
    for (String line : text.split("\n", -1)) {
      Matcher marker = MARKER.matcher(line);
      Matcher include = INCLUDE.matcher(line);
      Matcher macro = MACRO.matcher(line);
      if (marker.matches()) {
        move(marker);
      } else if (include.matches()) {
        quoted = include.group(1).equals("\"");
        included = include.group(2);
      } else if (macro.matches()) {
        macros.remove(macro.group(2));
        if (macro.group(1).equals("define") && isOwn()) {
          macros.put(macro.group(2), macro.group(3));
        }
      } else {
        own.set(code.length(), code.length() + line.length(), isOwn());
        code.append(line).append('\n');
      }
    }
  }

  String code() {
    return code.toString();
  }

  boolean isOwn(int offset) {
    return own.get(offset);
  }

  /** The own macros, with what follows each name: a parenthesis if it takes arguments. */
  Map<String, String> macros() {
    return macros;
  }

  private boolean isOwn() {
    return !open.isEmpty() && open.peek().own;
  }

  private void move(Matcher marker) {
    if (" 2".equals(marker.group(2))) {
      open.poll();
    } else if (" 1".equals(marker.group(2))) {
      Path folder = Objects.requireNonNullElse(Path.of(marker.group(1)).getParent(), Path.of(""));
      boolean isHeader = open.isEmpty() && !marker.group(1).startsWith("<");
      open.push(new File(folder, isHeader || (isOwn() && isPart(folder, marker.group(3) != null))));
    }
  }

  /** A library includes its parts in quotes, or from its own folder. */
  private boolean isPart(Path folder, boolean ofSystem) {
    return quoted
        || !ofSystem
        || included.startsWith("bits/")
        || (included.contains("/")
            && folder.startsWith(open.getLast().folder)
            && open.getLast().folder.endsWith(Path.of(included).getName(0)));
  }
}
