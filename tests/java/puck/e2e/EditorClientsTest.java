package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code puck lsp} with a real client, and with one that misbehaves. */
class EditorClientsTest {
  @TempDir Path folder;

  @Test
  void worksWithNeovim() throws IOException, InterruptedException {
    Path sources = Puck.PROJECT.resolve("tests/editor");
    Puck puck =
        new Puck(sources)
            .with("PATH", Puck.LAUNCHER.getParent() + File.pathSeparator + System.getenv("PATH"));
    Stream.of("CACHE", "DATA", "STATE")
        .forEach(kind -> puck.with("XDG_" + kind + "_HOME", folder.toString()));
    Puck.Outcome outcome =
        puck.execute(
            "nvim",
            "--headless",
            "--clean",
            "-n",
            "--cmd",
            "luafile ../../editors/neovim/puck.lua",
            "-c",
            "luafile neovim.lua",
            "-c",
            "cquit",
            "Drawing.cp");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isEqualTo(Files.readString(sources.resolve("neovim.txt")));
  }

  @Test
  void answersAfterMalformedMessages() throws IOException, InterruptedException {
    String input =
        Stream.of(
                "{'id':1,'method':'initialize','params':{'capabilities':{}}}",
                "{not json",
                "{'method':'no/such'}",
                "{'id':2,'method':'no/such'}",
                "{'method':'textDocument/didOpen','params':{}}",
                "{'id':3,'method':'textDocument/hover','params':{'textDocument':{'uri':'file:///no/Such.cp'},'position':{'line':9,'character':9}}}",
                "{'id':4,'method':'shutdown'}",
                "{'method':'exit'}")
            .map(json -> "Content-Length: " + json.length() + "\r\n\r\n" + json.replace('\'', '"'))
            .collect(Collectors.joining());
    Puck.Outcome outcome =
        new Puck(folder)
            .execute(
                List.of(Puck.LAUNCHER.toString(), "lsp"), input.getBytes(StandardCharsets.UTF_8));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .matches("(Content-Length: \\d+\r\n\r\n\\{[^\r\n]*\\})+")
        .contains("cannot read /no/Such.cp", "\"id\":4,\"result\":null");
  }
}
