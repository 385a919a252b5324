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
  private static final String INITIALIZE =
      "{'id':1,'method':'initialize','params':{'capabilities':{}}}";
  private static final String DOCUMENT = "'textDocument':{'uri':'untitled:M'}";
  private static final String OPEN =
      "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:M','languageId':'componentpascal','version':1,'text':'MODULE M; VAR i: INTEGER; BEGIN INC(i) END M.'}}}";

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
    assertThat(
            dialogue(
                INITIALIZE,
                "{not json",
                "{'method':'no/such'}",
                "{'id':2,'method':'no/such'}",
                "{'method':'textDocument/didOpen','params':{}}",
                "{'id':3,'method':'textDocument/hover','params':{'textDocument':{'uri':'file:///no/Such.cp'},'position':{'line':9,'character':9}}}",
                "{'id':4,'method':'shutdown'}"))
        .matches("(Content-Length: \\d+\r\n\r\n\\{[^\r\n]*\\})+")
        .contains("cannot read /no/Such.cp", "'id':4,'result':null");
  }

  @Test
  void refusesWhatTheProtocolDoesNotAllow() throws IOException, InterruptedException {
    String symbols = "'method':'workspace/symbol','params':{'query':''}}";
    assertThat(
            dialogue(
                "{'id':0," + symbols,
                OPEN,
                INITIALIZE,
                "{'id':2," + symbols,
                INITIALIZE.replace("'id':1", "'id':3"),
                "{'id':4,'method':'no/such'}",
                "{'id':5,'method':'$/such'}",
                "{'id':6,'method':'textDocument/foldingRange','params':{" + DOCUMENT + "}}",
                "{'id':7,'method':'textDocument/hover','params':{}}",
                "{'id':8,'method':'shutdown'}",
                "{'id':9," + symbols))
        .contains(
            "'id':0,'error':{'code':-32002",
            "'id':2,'result':[]",
            "'id':3,'error':{'code':-32600",
            "'id':4,'error':{'code':-32601",
            "'id':5,'error':{'code':-32601",
            "'id':6,'error':{'code':-32601",
            "'id':7,'error':{'code':-32602",
            "'id':9,'error':{'code':-32600")
        .doesNotContain("Exception", "publishDiagnostics");
  }

  @Test
  void givesAPlainClientPlainAnswers() throws IOException, InterruptedException {
    String place = "'params':{" + DOCUMENT + ",'position':{'line':0,'character':%d}}}";
    assertThat(
            dialogue(
                INITIALIZE,
                OPEN,
                "{'id':2,'method':'textDocument/hover'," + place.formatted(14),
                "{'id':3,'method':'textDocument/signatureHelp'," + place.formatted(36),
                "{'id':4,'method':'textDocument/documentSymbol','params':{" + DOCUMENT + "}}",
                "{'id':5,'method':'shutdown'}"))
        .contains(
            "'renameProvider':true",
            "'kind':'plaintext','value':'VAR i: INTEGER'",
            "'label':'VAR integer'",
            "'containerName':'M'")
        .doesNotContain("children");
  }

  /** In the messages and in the answers, single quotes stand for double ones. */
  private String dialogue(String... messages) throws IOException, InterruptedException {
    String input =
        Stream.concat(Stream.of(messages), Stream.of("{'method':'exit'}"))
            .map(json -> "Content-Length: " + json.length() + "\r\n\r\n" + json.replace('\'', '"'))
            .collect(Collectors.joining());
    Puck.Outcome outcome =
        new Puck(folder)
            .execute(
                List.of(Puck.LAUNCHER.toString(), "lsp"), input.getBytes(StandardCharsets.UTF_8));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    return outcome.out().replace('"', '\'');
  }
}
