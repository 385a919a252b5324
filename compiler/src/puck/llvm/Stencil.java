package puck.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a template gives for all arguments of one shape: fixed text with holes. Filling those takes
 * a small part of the time that StringTemplate needs to interpret the template.
 */
final class Stencil {
  /** Stands before and after the number of a hole. It is a noncharacter of Unicode. */
  static final char MARK = '\uFFFF';

  private final String[] texts;
  private final int[] holes;

  /** Takes what the template gives for {@link Filling#marked} arguments. */
  Stencil(String marked) {
    String[] pieces = marked.split(String.valueOf(MARK), -1);
    texts =
        IntStream.rangeClosed(0, pieces.length / 2)
            .mapToObj(i -> pieces[2 * i])
            .toArray(String[]::new);
    holes =
        IntStream.range(0, pieces.length / 2)
            .map(i -> Integer.parseInt(pieces[2 * i + 1]))
            .toArray();
  }

  String fill(Filling filling) {
    StringBuilder text = new StringBuilder(96).append(texts[0]);
    for (int i = 0; i < holes.length; i++) {
      text.append(filling.words.get(holes[i])).append(texts[i + 1]);
    }
    return text.toString();
  }

  /**
   * Arguments, taken apart into what a template can ask about them and the words that it copies.
   */
  static final class Filling {
    private static final int LONGEST_LIST = 8;

    private final StringBuilder shape = new StringBuilder();
    private final List<String> words = new ArrayList<>();

    String shape() {
      return shape.toString();
    }

    /** For an argument that is looked up in a dictionary. */
    void addKey(@Nullable Object key) {
      shape.append('"').append(key).append('"');
    }

    /** False if no stencil can stand for the template with this argument. */
    boolean add(@Nullable Object argument) {
      if (argument == null || argument instanceof Boolean) {
        shape.append(argument == null ? '-' : argument.equals(true) ? 't' : 'f');
        return true;
      }
      if (argument instanceof Operand operand) {
        shape.append('o');
        return addWord(operand.type()) && addWord(operand.text());
      }
      if (argument instanceof List<?> list) {
        shape.append('[');
        boolean fits = list.size() <= LONGEST_LIST;
        for (int i = 0; fits && i < list.size(); i++) {
          fits = add(list.get(i));
        }
        shape.append(']');
        return fits;
      }
      return (argument instanceof String || argument instanceof Number)
          && addWord(argument.toString());
    }

    /** An empty word can remove its line, and one of several lines is indented. */
    private boolean addWord(String word) {
      shape.append('w');
      words.add(word);
      return !word.isEmpty() && word.indexOf('\n') < 0;
    }

    /** The argument with a numbered mark for each word. The arguments must come in their order. */
    @Nullable Object marked(@Nullable Object argument) {
      if (argument == null || argument instanceof Boolean) {
        return argument;
      }
      if (argument instanceof List<?> list) {
        return list.stream().map(this::marked).toList();
      }
      return argument instanceof Operand ? new Operand(nextMark(), nextMark()) : nextMark();
    }

    private String nextMark() {
      words.add("");
      return MARK + Integer.toString(words.size() - 1) + MARK;
    }
  }
}
