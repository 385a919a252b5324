package puck.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file. Lines and columns count from 1. */
public final class SourceFile {
  private final Path path;
  private final String name;
  private final String nameInCode;
  private final String text;
  private final int[] lineStarts;
  private final @Nullable Charset codePage;

  /** What the bytes from 80X on stand for; empty if the file is in Unicode. */
  private final String upperHalf;

  /** Where the characters end that take two 16-bit units. */
  private final int[] pairEnds;

  /** {@code name} is what messages call the file. */
  public SourceFile(Path path, String name, String text) {
    this(path, name, text, null);
  }

  /** The code page is for the files that this one imports or includes. */
  public SourceFile(Path path, String name, String text, @Nullable Charset codePage) {
    this(path, name, name, text, codePage, "");
  }

  private SourceFile(
      Path path,
      String name,
      String nameInCode,
      String text,
      @Nullable Charset codePage,
      String upperHalf) {
    this.nameInCode = nameInCode;
    this.upperHalf = upperHalf;
    this.codePage = codePage;
    this.path = path;
    this.name = name;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    this.lineStarts = starts.build().toArray();
    this.pairEnds =
        text.codePointCount(0, text.length()) == text.length()
            ? new int[0]
            : IntStream.range(1, text.length())
                .filter(at -> Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
                .toArray();
  }

  public static SourceFile read(Path path, String name) throws IOException {
    return read(path, name, null);
  }

  /**
   * Reads and decodes a file.
   *
   * @param codePage for a file that is not Unicode; null for Windows-1252
   */
  public static SourceFile read(Path path, String name, @Nullable Charset codePage)
      throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return decode(path, name, in.readNBytes(Limits.FILE_BYTES + 1), codePage);
    }
  }

  /** The file that has these bytes. */
  public static SourceFile decode(Path path, String name, byte[] bytes, @Nullable Charset codePage)
      throws IOException {
    if (bytes.length > Limits.FILE_BYTES) {
      throw new IOException(
          "it is larger than " + Limits.FILE_MEGABYTES + " MB, the limit for a source file");
    }
    String text = SourceDecoder.decode(bytes, codePage);
    return new SourceFile(
        path,
        name,
        name,
        text,
        codePage,
        text.chars().allMatch(each -> each < SourceDecoder.ASCII)
            ? ""
            : SourceDecoder.upperHalf(bytes, codePage));
  }

  /** The byte from 80X on that this file has for a character, unless the file is in Unicode. */
  public OptionalInt byteOf(char character) {
    int index = upperHalf.indexOf(character);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(SourceDecoder.ASCII + index);
  }

  /** Tells apart files that have the same text in different encodings. */
  public String upperHalf() {
    return upperHalf;
  }

  /** What traps call it. */
  public String nameInCode() {
    return nameInCode;
  }

  public SourceFile withNameInCode(String other) {
    return new SourceFile(path, name, other, text, codePage, upperHalf);
  }

  /** What it was read with, and what the files that it imports or includes are read with. */
  public @Nullable Charset codePage() {
    return codePage;
  }

  /** Whether an editor can change the file without losing its format. */
  public static boolean isPlainText(Path path) throws IOException {
    return SourceDecoder.formatted(Files.readAllBytes(path)).isEmpty();
  }

  public Path path() {
    return path;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int columnAt(int offset) {
    int start = lineStart(lineAt(offset));
    return offset - start - (pairsBefore(offset) - pairsBefore(start)) + 1;
  }

  private int pairsBefore(int offset) {
    int found = Arrays.binarySearch(pairEnds, offset);
    return found >= 0 ? found : -found - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return text.substring(lineStart(line), end);
  }
}
