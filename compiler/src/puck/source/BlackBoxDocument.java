package puck.source;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** Extracts the text of an .odc file as BlackBox's compiler sees it: without embedded views. */
final class BlackBoxDocument {
  /** Early versions of BlackBox wrote the second name. */
  private static final Set<String> TEXT_MODEL =
      Set.of("TextModels.StdModelDesc", "TextModels.StdModel^");

  private static final int NIL = 0x80;
  private static final int LINK = 0x81;
  private static final int STORE = 0x82;
  private static final int ELEMENT = 0x83;
  private static final int NEW_LINK = 0x84;
  private static final int NEW_BASE_TYPE = 0xF0;
  private static final int NEW_EXTENSION = 0xF1;
  private static final int OLD_TYPE = 0xF2;
  private static final int VERSION_BYTES = 6;
  private static final int END_OF_RUNS = 0xFF;
  private static final int NUMBERED_ATTRIBUTES = 32;
  private static final char PARAGRAPH = 0x0E;

  /**
   * A node of the document's tree. The positions are 0 where there is no such store.
   *
   * @param type empty unless this is the first store to name it
   */
  private record Store(String type, long child, long sibling, int length) {}

  private BlackBoxDocument() {}

  /** Empty if the file is no such document. */
  static Optional<String> text(byte[] bytes) throws IOException {
    ByteCursor in = new ByteCursor(bytes);
    if (!in.accept('C', 'D', 'O', 'o', 0)) {
      return Optional.empty();
    }
    Deque<Long> pending = new ArrayDeque<>(List.of(8L));
    while (!pending.isEmpty()) {
      in = in.at(pending.pop());
      Store store = store(in);
      if (TEXT_MODEL.contains(store.type())) {
        return Optional.of(runs(in).replace(PARAGRAPH, '\n'));
      }
      LongStream.of(store.sibling(), store.child())
          .filter(place -> place != 0)
          .forEach(pending::push);
    }
    throw new IOException("the document holds no text");
  }

  /** Reads up to the store's body. */
  private static Store store(ByteCursor in) throws IOException {
    int kind = in.readByte();
    if (kind == STORE || kind == ELEMENT) {
      String type = typePath(in);
      in.skip(Integer.BYTES);
      long sibling = offset(in);
      return new Store(type, offset(in), sibling, in.readInt());
    }
    if (kind == LINK || kind == NEW_LINK) {
      in.skip(Integer.BYTES);
    } else if (kind != NIL) {
      throw in.damaged("a store was expected");
    }
    boolean siblingFollows = (in.readInt() & 1) != 0;
    long sibling = offset(in);
    return new Store("", 0, sibling == 0 && siblingFollows ? in.position() : sibling, 0);
  }

  private static long offset(ByteCursor in) throws IOException {
    long distance = in.readInt();
    return distance == 0 ? 0 : in.position() + distance;
  }

  private static String typePath(ByteCursor in) throws IOException {
    List<String> names = new ArrayList<>();
    while (in.accept(NEW_EXTENSION)) {
      names.add(in.readName());
    }
    if (in.accept(NEW_BASE_TYPE)) {
      names.add(in.readName());
    } else if (in.accept(OLD_TYPE)) {
      in.skip(Integer.BYTES);
    } else {
      throw in.damaged("a type was expected");
    }
    return names.isEmpty() ? "" : names.get(0);
  }

  /** The body of a text model: a list of runs, and then the characters of them all. */
  private static String runs(ByteCursor in) throws IOException {
    in.skip(VERSION_BYTES);
    ByteCursor characters = in.at(offset(in));
    StringBuilder text = new StringBuilder();
    int attributesSeen = 0;
    for (int attributes = in.readByte(); attributes != END_OF_RUNS; attributes = in.readByte()) {
      if (attributes == attributesSeen) {
        in.skip(store(in).length());
        attributesSeen = Math.min(attributesSeen + 1, NUMBERED_ATTRIBUTES);
      }
      long length = in.readInt();
      if (length == 0) {
        // A view: its width, its height and its store.
        in.skip(2 * Integer.BYTES);
        in.skip(store(in).length());
        characters.skip(1);
      }
      for (long i = 0; i < length; i++) {
        text.append((char) characters.readByte());
      }
      for (long i = 0; i < -length / 2; i++) {
        text.append((char) (characters.readShort() ^ 0x8000));
      }
    }
    return text.toString();
  }
}
