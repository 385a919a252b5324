package puck.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import puck.source.Span;

/**
 * Finds where a block lacks its first or its last word, going by the layout. A parser notices that
 * only at the end of the procedure.
 */
final class Indentation {
  private static final int TAB_WIDTH = 8;
  private static final int MOST_GAPS = 16;

  /**
   * A word is missing before the token at {@code index}.
   *
   * @param partner the index of the word at the block's other end
   */
  record Gap(int index, int type, int partner) {}

  private final Blocks blocks;
  private final List<SourceToken> tokens;
  private final int[] indents;
  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<Gap> gaps = new ArrayList<>();

  private Indentation(Blocks blocks, List<SourceToken> tokens) {
    this.blocks = blocks;
    this.tokens = tokens;
    this.indents = new int[tokens.size()];
  }

  /** The gaps that could explain an error at the last of these tokens, the first to show first. */
  static List<Gap> gaps(Blocks blocks, List<SourceToken> tokens) {
    Indentation layout = new Indentation(blocks, tokens);
    for (int i = 0; i < tokens.size(); i++) {
      layout.read(i);
    }
    return layout.gaps;
  }

  private void read(int index) {
    int type = type(index);
    boolean first = startsLine(index);
    indents[index] = first ? indent(tokens.get(index).span()) : indents[index - 1];
    boolean closes = blocks.closers().containsValue(type);
    if (first && !open.isEmpty()) {
      int opener = open.element();
      int least = indents[opener] + (closes || blocks.dividers().contains(type) ? 0 : 1);
      if (indents[index] < least && gaps.stream().noneMatch(gap -> gap.partner() == opener)) {
        boolean separated = tokens.get(index - 1).getText().equals(";");
        add(new Gap(separated ? index - 1 : index, closer(opener), opener));
      }
    }
    if (closes) {
      close(index, first);
    } else if (blocks.closers().containsKey(type)) {
      open.push(index);
    }
  }

  private void close(int index, boolean first) {
    Integer opener = open.peek();
    boolean matches = opener != null && closer(opener) == type(index);
    if (first && (!matches || indents[index] > indents[Objects.requireNonNull(opener)])) {
      int start = index;
      while (start > 0 && indents[start - 1] > indents[index]) {
        start--;
      }
      for (int bare : blocks.bare()) {
        if (Objects.equals(blocks.closers().get(bare), type(index))) {
          add(new Gap(start, bare, index));
        }
      }
    }
    if (matches) {
      int closed = open.pop();
      if (indents[index] >= indents[closed]) {
        gaps.removeIf(gap -> gap.partner() == closed);
      }
    }
  }

  /** Only the latest few are worth a trial. */
  private void add(Gap gap) {
    gaps.add(gap);
    if (gaps.size() > MOST_GAPS) {
      gaps.remove(0);
    }
  }

  private int closer(int opener) {
    return Objects.requireNonNull(blocks.closers().get(type(opener)));
  }

  private int type(int index) {
    return tokens.get(index).getType();
  }

  private boolean startsLine(int index) {
    return index == 0 || tokens.get(index - 1).span().line() != tokens.get(index).span().line();
  }

  private static int indent(Span span) {
    String text = span.file().text();
    int width = 0;
    for (int at = span.file().lineStart(span.line());
        at < span.start() && (text.charAt(at) == '\t' || Character.isSpaceChar(text.charAt(at)));
        at++) {
      width += text.charAt(at) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
  }
}
