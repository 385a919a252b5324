package puck.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a source file into text, whichever way an editor saved them. */
final class SourceDecoder {
  /** The number of its characters. */
  static final int ASCII = 0x80;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char CONTROL_Z = 0x1A;
  private static final char REPLACEMENT = 0xFFFD;

  private SourceDecoder() {}

  /** The text with line feeds for line ends, and without byte order mark or final Ctrl-Z. */
  static String decode(byte[] bytes, @Nullable Charset codePage) throws IOException {
    String text = characters(bytes, codePage);
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = text.length();
    while (end > start && text.charAt(end - 1) == CONTROL_Z) {
      end--;
    }
    return withLineFeeds(text.substring(start, end));
  }

  /** The characters of the bytes from 80X on, if the file has one byte for each character. */
  static String upperHalf(byte[] bytes, @Nullable Charset codePage) throws IOException {
    boolean isOberonText = OberonText.text(bytes).isPresent();
    if (!isOberonText
        && (formatted(bytes).isPresent()
            || evidentEncoding(bytes) != null
            || utf8(bytes).isPresent())) {
      return "";
    }
    StringBuilder characters = new StringBuilder();
    for (int code = ASCII; code < 2 * ASCII; code++) {
      byte[] one = {(byte) code};
      characters.append(
          isOberonText
              ? OberonText.character(code)
              : (codePage == null ? western(one) : new String(one, codePage) + REPLACEMENT)
                  .charAt(0));
    }
    return characters.toString();
  }

  private static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notUtf8) {
      return Optional.empty();
    }
  }

  private static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The text of a BlackBox document or an Oberon text. */
  static Optional<String> formatted(byte[] bytes) throws IOException {
    Optional<String> document = BlackBoxDocument.text(bytes);
    return document.isPresent() ? document : OberonText.text(bytes);
  }

  private static String characters(byte[] bytes, @Nullable Charset codePage) throws IOException {
    Optional<String> document = formatted(bytes);
    return document.isPresent() ? document.get() : plainText(bytes, codePage);
  }

  static String plainText(byte[] bytes, @Nullable Charset codePage) throws IOException {
    Charset evident = evidentEncoding(bytes);
    if (evident != null) {
      return exactly(bytes, evident);
    }
    Optional<String> unicode = utf8(bytes);
    return unicode.isPresent()
        ? unicode.get()
        : codePage == null ? western(bytes) : exactly(bytes, codePage);
  }

  /** Source text starts with an ASCII character, so a zero byte gives away unmarked UTF-16. */
  static @Nullable Charset evidentEncoding(byte[] bytes) {
    ByteCursor in = new ByteCursor(bytes);
    if (in.accept(0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (in.accept(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (in.accept(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    boolean halfZero = bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
    if (in.accept(0xFF, 0xFE) || (halfZero && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return in.accept(0xFE, 0xFF) || halfZero ? StandardCharsets.UTF_16BE : null;
  }

  /** Windows-1252, with Latin-1's meaning for the five codes that it leaves out. */
  private static String western(byte[] bytes) {
    char[] text = new String(bytes, Charset.forName("windows-1252")).toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] == REPLACEMENT) {
        text[i] = (char) Byte.toUnsignedInt(bytes[i]);
      }
    }
    return new String(text);
  }

  private static String exactly(byte[] bytes, Charset encoding) throws IOException {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate((int) Math.ceil(decoder.maxCharsPerByte()) * bytes.length);
    boolean failed = decoder.decode(in, out, true).isError() || decoder.flush(out).isError();
    String text = out.flip().toString();
    // A tool that appends Ctrl-Z appends one byte, whatever the encoding.
    if (failed && !(in.remaining() == 1 && bytes[in.position()] == CONTROL_Z)) {
      long line = withLineFeeds(text).chars().filter(next -> next == '\n').count() + 1;
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the byte %02X in line %d is not valid %s",
              bytes[in.position()],
              line,
              encoding));
    }
    return text;
  }
}
