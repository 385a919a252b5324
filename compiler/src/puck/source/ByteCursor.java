package puck.source;

import java.io.IOException;

/** Reads little-endian data from a file whose lengths and offsets may be wrong. */
final class ByteCursor {
  private final byte[] bytes;
  private int position;

  ByteCursor(byte[] bytes) {
    this.bytes = bytes;
  }

  int position() {
    return position;
  }

  /** Another cursor in the same file. It lies ahead, so that no offset can make a reader loop. */
  ByteCursor at(long target) throws IOException {
    ByteCursor cursor = new ByteCursor(bytes);
    cursor.position = position;
    cursor.skip(target - position);
    return cursor;
  }

  void skip(long count) throws IOException {
    if (count < 0) {
      throw damaged("a length or an offset is wrong");
    }
    if (count > bytes.length - position) {
      throw damaged("it ends too early");
    }
    position += (int) count;
  }

  /** Steps over these bytes if they come next. */
  boolean accept(int... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (position + i >= bytes.length || bytes[position + i] != (byte) expected[i]) {
        return false;
      }
    }
    position += expected.length;
    return true;
  }

  int readByte() throws IOException {
    skip(1);
    return Byte.toUnsignedInt(bytes[position - 1]);
  }

  int readShort() throws IOException {
    return readByte() | readByte() << 8;
  }

  int readInt() throws IOException {
    return readShort() | readShort() << 16;
  }

  /** Latin-1 characters up to a zero. */
  String readName() throws IOException {
    StringBuilder name = new StringBuilder();
    for (int next = readByte(); next != 0; next = readByte()) {
      name.append((char) next);
    }
    return name.toString();
  }

  IOException damaged(String how) {
    return new IOException("the document is damaged near byte " + position + ": " + how);
  }
}
