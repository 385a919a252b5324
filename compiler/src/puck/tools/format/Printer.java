package puck.tools.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import puck.source.Span;

/** Writes the words of a layout, with the author's line breaks and the style's blanks. */
final class Printer {
  private static final String INDENT = "  ";
  private static final int TAB_WIDTH = 8;
  private static final Set<String> OPENING = Set.of("(", "[", "{", "(.");
  private static final Set<String> CLOSING = Set.of(")", "]", "}", ".)");
  private static final Set<String> TIGHT_LEFT = Set.of(";", ",", ":", ".", "..");
  private static final Set<String> TIGHT_RIGHT = Set.of(".", "..", "~");

  private final StringBuilder out = new StringBuilder();

  /** For each word, the level of its line. */
  private final int[] levels;

  /**
   * A statement, a declaration or a bracket that has not ended.
   *
   * @param level that of its first line
   * @param last the index of its last word; negative for a bracket
   */
  private record Open(int level, int hang, int last) {
    boolean isBracket() {
      return last < 0;
    }
  }

  private final Deque<Open> open = new ArrayDeque<>();

  private int level;

  /** Where the last word or comment ended in the source. */
  private int done;

  /** Whether no blank may follow it. */
  private boolean tight = true;

  private Printer(int words) {
    this.levels = new int[words];
  }

  static String print(Layout layout) {
    Printer printer = new Printer(layout.words().size());
    layout.words().forEach(printer::print);
    return printer.out + layout.rest().stripTrailing() + "\n";
  }

  private void print(Word word) {
    while (!open.isEmpty() && !open.peek().isBracket() && open.peek().last < word.index) {
      open.pop();
    }
    int own = word.breaks() ? levelOf(word) : level;
    int previous = level;
    int ownLine = lastLineStart(word);
    // A comment before END belongs to what is ended, and one before anything else to what follows.
    int forcedAt = !word.forced ? -1 : word.closes ? word.comments.size() : 0;
    for (int i = 0; i < word.comments.size(); i++) {
      Span comment = word.comments.get(i);
      boolean staysInside =
          i < ownLine
              && (word.closes || previous > own)
              && indentation(comment)
                  > indentation(
                      ownLine < word.comments.size() ? word.comments.get(ownLine) : word.span);
      write(comment, i == forcedAt, staysInside ? own + 1 : own, false);
      tight = false;
    }
    write(word.span, forcedAt == word.comments.size(), own, clings(word));
    tight = word.tightRight || isBracket(word) || TIGHT_RIGHT.contains(word.text);
    levels[word.index] = level;
    if (word.itemEnd > word.index) {
      open.push(new Open(level, word.hang, word.itemEnd));
    }
    if (isBracket(word)) {
      open.push(new Open(level, word.itemEnd > word.index ? 1 : word.hang, -1));
    } else if (CLOSING.contains(word.text)) {
      while (!open.isEmpty() && !open.pop().isBracket()) {}
    }
  }

  /**
   * Which of the word's comments is the last to start a line; their number if it does so itself.
   */
  private static int lastLineStart(Word word) {
    Span next = word.span;
    for (int i = word.comments.size(); i > 0; i--) {
      if (Word.lineEnds(word.comments.get(i - 1).end(), next) > 0) {
        return i;
      }
      next = word.comments.get(i - 1);
    }
    return 0;
  }

  private int levelOf(Word word) {
    if (word.anchor != null) {
      return Math.max(0, levels[word.anchor.index] + word.levels);
    }
    if (CLOSING.contains(word.text)) {
      return open.stream().filter(Open::isBracket).findFirst().map(Open::level).orElse(level);
    }
    return open.stream().mapToInt(it -> it.level + it.hang).max().orElse(level);
  }

  private static boolean clings(Word word) {
    return word.tightLeft || CLOSING.contains(word.text) || TIGHT_LEFT.contains(word.text);
  }

  private void write(Span span, boolean forced, int newLevel, boolean clings) {
    int lineEnds = Word.lineEnds(done, span);
    if (!out.isEmpty() && (lineEnds > 0 || forced)) {
      level = newLevel;
      out.append(lineEnds > 1 ? "\n\n" : "\n").append(INDENT.repeat(level));
    } else if (!(tight || clings) || wouldJoin(span)) {
      out.append(' ');
    }
    out.append(span.text());
    done = span.end();
  }

  /** Two periods side by side would be read as another token. */
  private boolean wouldJoin(Span next) {
    return !out.isEmpty()
        && out.charAt(out.length() - 1) == '.'
        && next.file().text().charAt(next.start()) == '.';
  }

  /** The width of the blanks that the author put at the start of a span's line. */
  private static int indentation(Span span) {
    String text = span.file().text();
    int width = 0;
    for (int at = span.file().lineStart(span.line()); " \t".indexOf(text.charAt(at)) >= 0; at++) {
      width += text.charAt(at) == '\t' ? TAB_WIDTH : 1;
    }
    return width;
  }

  private static boolean isBracket(Word word) {
    return OPENING.contains(word.text);
  }
}
