package puck.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void readsTheUsualEncodings(String encoding, boolean marked, @TempDir Path folder)
      throws IOException {
    String text = "MODULE Größe; (* € *)";
    Path file =
        Files.writeString(
            folder.resolve("M.cp"),
            (marked ? Character.toString(0xFEFF) : "") + text,
            Charset.forName(encoding));
    assertThat(SourceFile.read(file, "M.cp").text()).isEqualTo(text);
  }

  @Test
  void everyLineEndCountsOnceAndAFinalControlZIsDropped(@TempDir Path folder) throws IOException {
    SourceFile file =
        SourceFile.read(Files.writeString(folder.resolve("M.cp"), "a\r\nb\rc\n\nd\032"), "M.cp");
    assertThat(IntStream.rangeClosed(1, 5).mapToObj(file::line))
        .containsExactly("a", "b", "c", "", "d");
  }

  @Test
  void placesCountCharactersFromOne() {
    SourceFile file = new SourceFile(Path.of("M.cp"), "M.cp", "ab\n\t𝄞x\n");
    assertThat(IntStream.of(0, 2, 3, 6, 8).mapToObj(at -> new Span(file, at, at).toString()))
        .containsExactly("M.cp:1:1", "M.cp:1:3", "M.cp:2:1", "M.cp:2:3", "M.cp:3:1");
  }
}
