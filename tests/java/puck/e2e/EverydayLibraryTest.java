package puck.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the cases in tests/library/common cannot show, since it needs surroundings. */
class EverydayLibraryTest {
  private static final Path EXAMPLES = Puck.PROJECT.resolve("examples");
  private static final Puck.Outcome SILENT = new Puck.Outcome(0, "", "");

  @TempDir private Path folder;

  @Test
  void modulesOfTheUserWinAndTheLibraryKeepsItsOwn() throws Exception {
    Puck puck = new Puck(folder);
    puck.write("Obx/Mod/Text.cp", "MODULE Text; CONST mine* = 1; END Text.");
    puck.write("System/Mod/Lists.cp", "MODULE Lists; CONST mine* = 2; END Lists.");
    puck.write(
        "Obx/Mod/Main.cp",
        """
        MODULE ObxMain; IMPORT Lists, Maps, Out, Text;
          VAR map: Maps.ByString;
        BEGIN map := Maps.NewByString(); map.Put("a", NIL); Out.Int(Text.mine + Lists.mine + map.len, 0)
        END ObxMain.
        """);
    assertThat(puck.compile("build", "-O0", "Obx/Mod/Text.cp", "Obx/Mod/Main.cp", "-o", "main"))
        .isEqualTo(SILENT);
    assertThat(puck.execute("./main").out()).isEqualTo("4");
  }

  @Test
  void noFailureOfTheSystemIsSilent() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Lossy.Mod",
        """
        MODULE Lossy; IMPORT Disk, Errors, Files, Processes, Streams;
          VAR w: Streams.Writer; err: Errors.Error; c: Processes.Command; f: Files.File; r: Files.Rider;
        BEGIN
          f := Files.New("buffered"); Files.Register(f); Files.Set(r, f, 0); Files.Write(r, "x");
          c := Processes.New("test"); c.Add("-s"); c.Add("buffered"); ASSERT(c.Run(err) = 0);
          c := Processes.New("./absent"); ASSERT(c.Run(err) = -1); Errors.Report(err);
          w := Disk.Create("/dev/full", err); w.String("x"); w.Close(err); Errors.Report(err);
          w := Streams.Output(); w.String("x"); w.Flush; Errors.Report(w.error);
          w := Disk.Create("kept", err); w.String("kept");
          w := Disk.Append("/dev/full", err); w.String("never closed");
          HALT(3)
        END Lossy.
        """);
    assertThat(puck.compile("build", "-O0", "Lossy.Mod")).isEqualTo(SILENT);
    Puck.Outcome outcome = puck.execute("sh", "-c", "./Lossy >/dev/full");
    assertThat(outcome.status()).isEqualTo(74);
    assertThat(outcome.err().lines())
        .containsSubsequence(
            "Lossy: cannot start ./absent: No such file or directory",
            "Lossy: cannot write /dev/full: No space left on device",
            "Lossy: cannot write standard output: No space left on device",
            "Lossy.Mod:11:3: trap: HALT(3)",
            "Lossy: cannot write /dev/full: No space left on device");
    assertThat(folder.resolve("kept")).hasContent("kept");
  }

  @Test
  void tallyCountsAcrossFilesAndNamesBadLines() throws Exception {
    Puck puck = new Puck(folder);
    assertThat(puck.compile("build", "-O0", EXAMPLES.resolve("tally/Tally.cp").toString()))
        .isEqualTo(SILENT);
    puck.write("a", "\uFEFF{\"k\":\"y\"}\r\n\r\n{\"k\":1}\r\n[\"k\"]\r\n{\"k\":\"x\"}");
    puck.write("b", "{\"n\":{\"k\":\"x\"},\"k\":\"z\"}\n{\"k\":\"\\u007a\"}\n");
    puck.write("bad", "{}\n{\"k\":\n");
    assertThat(puck.execute("./Tally", "k", "a", "b"))
        .isEqualTo(new Puck.Outcome(0, "2 z\n1 x\n1 y\n", ""));
    assertThat(puck.execute("./Tally", "k", "bad"))
        .isEqualTo(new Puck.Outcome(1, "", "Tally: bad:2:6: expected a value\n"));
    assertThat(puck.execute("./Tally", "k"))
        .isEqualTo(new Puck.Outcome(2, "", "Tally: expected FIELD FILE...; see --help\n"));
    assertThat(puck.execute("./Tally", "-x", "k", "a").err()).contains("there is no option -x");
    assertThat(puck.execute("./Tally", "--", "-x", "a")).isEqualTo(SILENT);
  }

  @Test
  void serverOutlivesATrapAndServesSeveralClientsAtOnce() throws Exception {
    Process server =
        new Puck(folder).start("run", EXAMPLES.resolve("server/Divider.cp").toString());
    try {
      int port = Integer.parseInt(server.inputReader(UTF_8).readLine().replaceAll("\\D", ""));
      try (Client slow = new Client(port);
          Client careless = new Client(port);
          Client steady = new Client(port)) {
        slow.send("10");
        assertThat(steady.ask("84 2\n")).isEqualTo("42");
        assertThat(careless.ask("1 0\n")).startsWith("error: ").endsWith("division by zero");
        assertThat(careless.ask("7\n")).endsWith("index 1 is outside 0..0");
        try (Client gone = new Client(port)) {
          gone.send("1 1\n".repeat(100));
        }
        assertThat(careless.ask("9 3\r\n")).isEqualTo("3");
        assertThat(slow.ask("0 4\n")).isEqualTo("25");
        assertThat(steady.ask("a b\n")).isEqualTo("error: not integers");
      }
    } finally {
      server.destroyForcibly();
    }
  }

  private static final class Client implements AutoCloseable {
    private final Socket socket;
    private final BufferedReader answers;

    Client(int port) throws IOException {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setSoTimeout(60_000);
      answers = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    void send(String text) throws IOException {
      socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    String ask(String text) throws IOException {
      send(text);
      return answers.readLine();
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
