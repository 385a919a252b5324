package puck.tools.test;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import puck.diagnostic.ToolMessage;
import puck.ir.Value;

/** What a test prints on both streams: its start, its end, and the marks of the {@link Harness}. */
final class Transcript {
  /** The mark for a test that has returned. */
  static final String DONE = "done";

  private static final char OPEN = 1;
  private static final char CLOSE = 2;
  private static final int LONGEST_MARK = 20;
  private static final int KEPT = 8192;

  private final ByteArrayOutputStream head = new ByteArrayOutputStream();

  /** A ring, so that a test that prints without end fills no disk. */
  private final byte[] tail = new byte[KEPT];

  private long afterHead;
  private final Set<String> marks = new HashSet<>();
  private final StringBuilder pending = new StringBuilder();

  static Value mark(String text) {
    return Value.Text.utf8(OPEN + text + CLOSE);
  }

  /** Returns at the end of the stream. */
  void read(InputStream in) {
    byte[] buffer = new byte[KEPT];
    try (in) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        accept(buffer, count);
      }
    } catch (IOException closed) {
      // The process has been killed.
    }
  }

  synchronized Set<String> marks() {
    return Set.copyOf(marks);
  }

  synchronized String text() {
    release();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(head.toByteArray());
    if (afterHead > KEPT) {
      all.writeBytes(
          ("\n" + ToolMessage.LEFT_OUT.format(afterHead - KEPT) + "\n")
              .getBytes(StandardCharsets.UTF_8));
    }
    for (long i = Math.max(0, afterHead - KEPT); i < afterHead; i++) {
      all.write(tail[(int) (i % KEPT)]);
    }
    return all.toString(StandardCharsets.UTF_8);
  }

  private synchronized void accept(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      if (bytes[i] == OPEN || pending.length() > LONGEST_MARK) {
        release();
      }
      if (bytes[i] == CLOSE
          && pending.toString().matches(OPEN + "(" + DONE + "|\\d{1,8}:\\d{1,8})")) {
        marks.add(pending.substring(1));
        pending.setLength(0);
      } else if (bytes[i] == OPEN || !pending.isEmpty()) {
        pending.append((char) Byte.toUnsignedInt(bytes[i]));
      } else {
        keep(bytes[i]);
      }
    }
  }

  /** What began like a mark was the test's own output. */
  private void release() {
    pending.chars().forEach(this::keep);
    pending.setLength(0);
  }

  private void keep(int value) {
    if (head.size() < KEPT) {
      head.write(value);
    } else {
      tail[(int) (afterHead++ % KEPT)] = (byte) value;
    }
  }
}
