package puck.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of one file. Lines and columns count from 1. */
public final class SourceFile {
  private final Path path;
  private final String name;
  private final String text;
  private final int[] lineStarts;

  /** {@code name} is what messages and traps call the file. */
  public SourceFile(Path path, String name, String text) {
    this.path = path;
    this.name = name;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      starts.add(end + 1);
    }
    this.lineStarts = starts.build().toArray();
  }

  public static SourceFile read(Path path, String name) throws IOException {
    return new SourceFile(path, name, SourceDecoder.decode(Files.readAllBytes(path)));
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
    return text.codePointCount(lineStart(lineAt(offset)), offset) + 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return text.substring(lineStart(line), end);
  }
}
