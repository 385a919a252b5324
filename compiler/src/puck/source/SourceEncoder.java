package puck.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a changed text back into bytes, with the encoding and line ends that its file had. */
public final class SourceEncoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char CONTROL_Z = 0x1A;

  private final Charset charset;
  private final String start;
  private final String lineEnd;

  /** The Ctrl-Z that closes some files. */
  private final byte[] end;

  private SourceEncoder(Charset charset, String characters, byte[] end) {
    this.charset = charset;
    this.start = characters.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.end = end;
    this.lineEnd =
        Stream.of("\n", "\r\n", "\r")
            .max(Comparator.comparingLong(kind -> count(kind, characters)))
            .orElseThrow();
  }

  /** Empty for a document, and for a text whose characters would not give the same bytes again. */
  public static Optional<SourceEncoder> like(byte[] bytes, @Nullable Charset codePage)
      throws IOException {
    if (SourceDecoder.formatted(bytes).isPresent()) {
      return Optional.empty();
    }
    String characters = SourceDecoder.plainText(bytes, codePage);
    int length = characters.length();
    while (length > 0 && characters.charAt(length - 1) == CONTROL_Z) {
      length--;
    }
    String text = characters.substring(0, length);
    return Stream.concat(
            Stream.of(SourceDecoder.evidentEncoding(bytes), StandardCharsets.UTF_8, codePage),
            Stream.of(WESTERN))
        .flatMap(charset -> Stream.ofNullable(charset).filter(Charset::canEncode))
        .flatMap(
            charset -> {
              byte[] again = bytes(text, charset);
              return again.length <= bytes.length
                      && Arrays.equals(again, 0, again.length, bytes, 0, again.length)
                  ? Stream.of(
                      new SourceEncoder(
                          charset, text, Arrays.copyOfRange(bytes, again.length, bytes.length)))
                  : Stream.empty();
            })
        .findFirst();
  }

  /** A file with several kinds of line end gets the one that it has most often. */
  public byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(bytes(start + text.replace("\n", lineEnd), charset));
    out.writeBytes(end);
    return out.toByteArray();
  }

  private static byte[] bytes(String text, Charset charset) {
    byte[] bytes = text.getBytes(charset);
    // The five codes that Windows-1252 leaves out were read as Latin-1.
    for (int i = 0; charset.equals(WESTERN) && i < bytes.length; i++) {
      if (bytes[i] == '?' && text.charAt(i) <= 0xFF) {
        bytes[i] = (byte) text.charAt(i);
      }
    }
    return bytes;
  }

  private static long count(String lineEnd, String text) {
    return Pattern.compile("\r\n?|\n")
        .matcher(text)
        .results()
        .filter(found -> found.group().equals(lineEnd))
        .count();
  }
}
