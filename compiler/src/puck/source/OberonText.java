package puck.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Extracts the characters of a text file of Oberon V4, System 3 or Project Oberon. V4's folds are
 * opened, since they hide source text; other elements and objects are left out.
 */
final class OberonText {
  private static final int TEXT_BLOCK = 0xF0;
  private static final int PROJECT_OBERON_TEXT = 0xF1;
  private static final int DOCUMENT = 0xF7;
  private static final int FOLD_MODES = 4;
  private static final int COLLAPSED_LEFT = 0;
  private static final int COLLAPSED_RIGHT = 1;
  private static final int DEEPEST_FOLD = 200;

  /** The characters from 80X on. Above these, only V4's sharp s at 0ABX differs from Latin-1. */
  private static final String LETTERS = "ÄÖÜäöüâêîôûàèìòùéëïçáñß";

  private final ByteCursor in;
  private final StringBuilder text;
  private final int depth;
  private final List<String> fonts = new ArrayList<>();
  private final List<String> elementModules = new ArrayList<>();

  /** How many collapsed folds are open; what stands in them is only their label. */
  private int labels;

  private OberonText(ByteCursor in, StringBuilder text, int depth) {
    this.in = in;
    this.text = text;
    this.depth = depth;
  }

  /** Empty if the file has no such header. */
  static Optional<String> text(byte[] bytes) throws IOException {
    ByteCursor in = new ByteCursor(bytes);
    boolean document = in.accept(DOCUMENT, 7);
    if (document) {
      skipDocumentHeader(in);
    }
    int start = in.position();
    if (in.accept(TEXT_BLOCK, 1)
        || in.accept(TEXT_BLOCK, 0)
        || in.accept(1, TEXT_BLOCK)
        || in.accept(PROJECT_OBERON_TEXT)) {
      StringBuilder text = new StringBuilder();
      new OberonText(in, text, 0).block(start);
      return Optional.of(text.toString());
    }
    if (document) {
      throw new IOException("the document holds no text");
    }
    return Optional.empty();
  }

  /** The command that opens it, its place on the screen, and perhaps its attributes. */
  private static void skipDocumentHeader(ByteCursor in) throws IOException {
    in.readName();
    in.skip(4 * Short.BYTES);
    if (in.accept(DOCUMENT, 8)) {
      in.skip(in.readInt());
    }
  }

  /** The offset of the characters from {@code start}, the runs, and then the characters. */
  private void block(long start) throws IOException {
    ByteCursor characters = in.at(start + in.readInt());
    for (int font = in.readByte(); font != 0; font = in.readByte()) {
      String library = numbered(font, fonts, 1);
      in.skip(2); // The colour and the vertical offset.
      long length = in.readInt();
      if (length <= 0) {
        element(-length);
        characters.skip(1);
      } else if (labels > 0 || library.isEmpty() || library.endsWith(".Lib")) {
        characters.skip(length);
      } else {
        for (long i = 0; i < length; i++) {
          text.append(character(characters.readByte()));
        }
      }
    }
  }

  private void element(long length) throws IOException {
    in.skip(2 * Integer.BYTES); // The width and the height.
    if (numbered(in.readByte(), elementModules, 2).equals("FoldElems")) {
      fold(in.at(in.position()));
    }
    in.skip(length);
  }

  private void fold(ByteCursor data) throws IOException {
    int mode = data.readByte();
    if (mode == COLLAPSED_LEFT && labels == 0) {
      if (depth == DEEPEST_FOLD) {
        throw data.damaged("its folds are nested too deeply");
      }
      // The offset counts the two bytes of a tag, although only early versions wrote them here.
      data.accept(1, TEXT_BLOCK);
      new OberonText(data, text, depth + 1).block(data.position() - 2L);
    }
    if (mode % FOLD_MODES == COLLAPSED_LEFT) {
      labels++;
    } else if (mode % FOLD_MODES == COLLAPSED_RIGHT && labels > 0) {
      labels--;
    }
  }

  /** The first of the names that follow a number where it is first used. */
  private String numbered(int number, List<String> known, int names) throws IOException {
    if (number == known.size() + 1) {
      known.add(in.readName());
      for (int i = 1; i < names; i++) {
        in.readName();
      }
    }
    if (number < 1 || number > known.size()) {
      throw in.damaged("a font or an element has no name");
    }
    return known.get(number - 1);
  }

  static char character(int code) {
    if (code >= 0x80 && code < 0x80 + LETTERS.length()) {
      return LETTERS.charAt(code - 0x80);
    }
    return code == 0xAB ? 'ß' : (char) code;
  }
}
