package puck.e2e;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Makes the binary text files of BlackBox and of the Oberon systems. */
final class Documents {
  private Documents() {}

  /** Integers have 32 bits, characters one byte, and strings are Latin-1 without a terminator. */
  static byte[] bytes(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof Integer number) {
        out.writeBytes(
            ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(number).array());
      } else {
        out.writeBytes(
            part instanceof byte[] block
                ? block
                : part.toString().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return out.toByteArray();
  }

  /** A document whose text follows a nil store and a link. See {@link #model} for the runs. */
  static byte[] blackBox(Object... runs) {
    byte[] children = bytes("\200", 1, 0, "\201", 0, 0, 3, "pad", model(runs));
    return bytes(
        "CDOo",
        0,
        "\202\361Documents.StdDocumentDesc\0\360Stores.StoreDesc\0",
        0,
        0,
        5,
        children.length + 1,
        "v",
        children);
  }

  /** Each run is a string, or the body of an embedded view. */
  static byte[] model(Object... runs) {
    byte[] list = {};
    byte[] characters = {};
    for (int i = 0; i < runs.length; i++) {
      byte[] attributes =
          i < 2 ? bytes((char) i, "\202\362", 1, 0, 0, 0, 4, "font") : bytes((char) (i % 2));
      if (runs[i] instanceof byte[] view) {
        list =
            bytes(
                list,
                attributes,
                0,
                10,
                10,
                "\202\360StdFolds.FoldDesc\0",
                0,
                0,
                0,
                view.length,
                view);
        characters = bytes(characters, "\2");
        continue;
      }
      String text = runs[i].toString().replace('\n', '\r');
      boolean wide = text.chars().anyMatch(code -> code > 0xFF);
      list = bytes(list, attributes, wide ? -2 * text.length() : text.length());
      for (int at = 0; at < text.length(); at++) {
        char code = text.charAt(at);
        characters =
            wide
                ? bytes(characters, (char) (code & 0xFF), (char) ((code >> 8) ^ 0x80))
                : bytes(characters, code);
      }
    }
    byte[] body = bytes("\0\0\0\0\0\1", list.length + 1, list, "\377", characters);
    return bytes("\203\361TextModels.StdModelDesc\0\362", 1, 0, 0, 0, body.length, body);
  }

  /** What follows a tag of that length. Each run is a string, or the data of a fold. */
  static byte[] textBlock(int tagLength, Object... runs) {
    byte[] list = {};
    byte[] characters = {};
    String element = "\1FoldElems\0New\0";
    for (Object run : runs) {
      list = bytes(list, list.length == 0 ? "\1Syntax10.Scn.Fnt\0" : "\1", "\17\0");
      if (run instanceof byte[] fold) {
        list = bytes(list, -fold.length, 8, 8, element, fold);
        characters = bytes(characters, "\34");
        element = "\1";
      } else {
        list = bytes(list, run.toString().length());
        characters = bytes(characters, run.toString().replace('\n', '\r'));
      }
    }
    return bytes(tagLength + 4 + list.length + 5, list, "\0", characters.length, characters);
  }
}
