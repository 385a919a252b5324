package puck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import puck.host.Host;
import puck.tools.shell.Shell;

/** Reads the shell's lines from a terminal, with editing, history and completion. */
final class Prompt {
  private Prompt() {}

  static void converse(Shell shell, Host host) throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .provider("exec")
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build()) {
      // Ctrl-C is meant for the command that is running.
      terminal.handle(Terminal.Signal.INT, signal -> {});
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .completer((unused, line, candidates) -> candidates.addAll(candidates(shell, line)))
              .variable(LineReader.HISTORY_FILE, history(host))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.AUTO_FRESH_LINE, true)
              .build();
      while (!shell.hasEnded()) {
        shell.obey(nextLine(reader));
      }
    }
  }

  private static String nextLine(LineReader reader) {
    try {
      return reader.readLine("> ");
    } catch (UserInterruptException cancelled) {
      return "";
    } catch (EndOfFileException end) {
      return "exit";
    }
  }

  private static List<Candidate> candidates(Shell shell, ParsedLine line) {
    return shell.completions(line.words().subList(0, line.wordIndex()), line.word()).stream()
        .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith(".")))
        .toList();
  }

  private static Path history(Host host) {
    return host.variable("XDG_STATE_HOME")
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElseGet(
            () ->
                Path.of(
                    host.variable("HOME").orElseGet(() -> System.getProperty("user.home")),
                    ".local",
                    "state"))
        .resolve("puck/history");
  }
}
