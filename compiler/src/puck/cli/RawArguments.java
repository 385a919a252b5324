package puck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Passes on arguments that are not UTF-8. Java has replaced their stray bytes, and cannot give such
 * bytes to a process, so a shell puts them back.
 */
final class RawArguments {
  private static final Path OWN = Path.of("/proc/self/cmdline");
  private static final char REPLACEMENT = 0xFFFD;

  private RawArguments() {}

  /** The words that the command takes from the end of this process's own get their bytes back. */
  static List<String> restored(List<String> command) throws IOException {
    if (command.stream().allMatch(word -> word.indexOf(REPLACEMENT) < 0) || !Files.exists(OWN)) {
      return command;
    }
    String[] own = Files.readString(OWN, StandardCharsets.ISO_8859_1).split("\0", -1);
    StringBuilder script = new StringBuilder();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < command.size(); i++) {
      int place = own.length - 1 - command.size() + i;
      String word = command.get(i);
      if (word.indexOf(REPLACEMENT) >= 0 && place >= 0 && decoded(own[place]).equals(word)) {
        // The x keeps line ends at the end from being dropped.
        script.append("_puck_" + i + "=$(printf '" + escaped(own[place]) + "x'); ");
        words.add("\"${_puck_" + i + "%x}\"");
      } else {
        words.add("\"${" + i + "}\"");
      }
    }
    List<String> shell =
        new ArrayList<>(List.of("/bin/sh", "-c", script + "exec " + String.join(" ", words)));
    shell.addAll(command);
    return shell;
  }

  private static String decoded(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  private static String escaped(String bytes) {
    return bytes
        .chars()
        .mapToObj(code -> String.format(Locale.ROOT, "\\%03o", code))
        .collect(Collectors.joining());
  }
}
