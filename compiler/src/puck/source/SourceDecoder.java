package puck.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Turns the bytes of a source file into text, whichever way an editor saved them. */
final class SourceDecoder {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char CONTROL_Z = 0x1A;

  private SourceDecoder() {}

  /** The text with line feeds for line ends, and without byte order mark or final Ctrl-Z. */
  static String decode(byte[] bytes) throws IOException {
    String text = characters(bytes);
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = text.length();
    while (end > start && text.charAt(end - 1) == CONTROL_Z) {
      end--;
    }
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) throws IOException {
    Optional<String> document = BlackBoxDocument.text(bytes);
    return document.isPresent()
        ? document.get()
        : OberonText.text(bytes).orElseGet(() -> plainText(bytes));
  }

  private static String plainText(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = Byte.toUnsignedInt(bytes[0]);
      int second = Byte.toUnsignedInt(bytes[1]);
      // Source text starts with an ASCII character, so a zero byte gives away unmarked UTF-16.
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
