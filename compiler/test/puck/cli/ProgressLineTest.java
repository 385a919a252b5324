package puck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.host.Host;

class ProgressLineTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"true, xterm, true", "true, dumb, false", "false, xterm, false"})
  void aSlowToolShowsOnATerminalUntilThereIsOtherOutput(
      boolean terminal, String kind, boolean shown) throws IOException {
    Files.writeString(folder.resolve("M.cp"), "MODULE M; END M.");
    Path clang =
        Files.writeString(
            folder.resolve("clang"),
            "#!/bin/sh\n[ \"$1\" = --version ] && exec echo clang version 19.0.0\nsleep 2.5; exit 1\n");
    assertThat(clang.toFile().setExecutable(true)).isTrue();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    Map<String, String> environment =
        Map.of(
            "XDG_CACHE_HOME",
            folder.toString(),
            "PUCK_CLANG",
            clang.toString(),
            "TERM",
            kind,
            "PATH",
            "/usr/bin:/bin");
    Main.run(
        List.of("emit", "--optimized", "M.cp"),
        new Host(Path.of("").toAbsolutePath(), folder, environment, stream, stream, terminal));
    String text = bytes.toString(StandardCharsets.UTF_8);
    if (shown) {
      assertThat(text)
          .contains("\r\033[Kpuck: generating code (", " s)\r\033[Kpuck: " + clang)
          .endsWith("\n");
    } else {
      assertThat(text).startsWith("puck: " + clang).doesNotContain("\r");
    }
  }
}
