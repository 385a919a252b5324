package puck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesTest {
  @Test
  void everyBundledLibraryHasItsNotice() throws IOException {
    String notices = Files.readString(Path.of("packaging/notices/README.md"));
    try (Stream<Path> files = Files.list(Path.of("target/puck/lib"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> !name.startsWith("puck."))
                  .map(name -> name.replaceFirst("-\\d.*", "")))
          .isNotEmpty()
          .allSatisfy(library -> assertThat(notices).contains("`" + library + "`"));
    }
  }
}
