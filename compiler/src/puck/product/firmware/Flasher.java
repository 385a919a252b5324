package puck.product.firmware;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Tools;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.target.Board;

/** Brings a linked program to a board: through the drive of its boot loader, or a debug probe. */
public record Flasher(Board board, Host host, Tools tools) {
  public static final String OPENOCD = "openocd";
  public static final String PROBE_RS = "probe-rs";

  private static final String IMAGE = "firmware.uf2";

  /** With neither a volume nor a tool, it takes the board's drive if that is mounted. */
  public void flash(Path linked, @Nullable Path volume, @Nullable String tool) {
    FlashImage image = new BoardLink(board, host).image(linked);
    host.err().println(image.usage());
    List<Path> drives = volume != null ? List.of(volume) : tool == null ? mounted() : List.of();
    if (drives.size() > 1) {
      throw BuildFailure.usage(
          BoardMessage.SEVERAL_VOLUMES,
          drives.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    if (drives.isEmpty()) {
      program(linked, tool == null ? usualTool() : tool);
    } else {
      copy(image.uf2(), drives.get(0));
    }
  }

  /** Where desktops mount a drive. Its INFO_UF2.TXT must name this board. */
  private List<Path> mounted() {
    String user = host.variable("USER").orElse("");
    return Stream.of("/media/" + user, "/run/media/" + user, "/media", "/mnt")
        .map(Path::of)
        .distinct()
        .flatMap(
            folder ->
                Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                    .sorted()
                    .map(folder::resolve))
        .filter(this::isOwnDrive)
        .toList();
  }

  private boolean isOwnDrive(Path folder) {
    try {
      return board.tooling().uf2Board() != null
          && Files.readAllLines(folder.resolve("INFO_UF2.TXT"), StandardCharsets.ISO_8859_1)
              .stream()
              .anyMatch(line -> line.strip().equals("Board-ID: " + board.tooling().uf2Board()));
    } catch (IOException other) {
      return false;
    }
  }

  private void copy(byte[] uf2, Path drive) {
    Path folder = host.directory().resolve(drive);
    if (!Files.isDirectory(folder)) {
      throw BuildFailure.usage(BoardMessage.NOT_A_FOLDER, drive);
    }
    ByteBuffer rest = ByteBuffer.wrap(uf2);
    try (FileChannel file =
        FileChannel.open(
            folder.resolve(IMAGE),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      while (rest.hasRemaining()) {
        file.write(rest);
      }
      file.force(true);
    } catch (IOException problem) {
      // A board restarts as soon as it has the last block, and takes its drive away.
      if (rest.hasRemaining() || Files.exists(folder.resolve(IMAGE))) {
        throw BuildFailure.tool(
            BuildMessage.CANNOT_WRITE, drive.resolve(IMAGE), BuildFailure.reason(problem));
      }
    }
    host.err().println(BoardMessage.FLASHED.format(drive));
  }

  private List<String> configuredTools() {
    return Stream.of(OPENOCD, PROBE_RS)
        .filter(
            tool ->
                tool.equals(OPENOCD)
                    ? !board.tooling().openocd().isEmpty()
                    : board.tooling().probeRs() != null)
        .toList();
  }

  private String usualTool() {
    return configuredTools().stream()
        .filter(tool -> !tools.onPath(tool).isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                BuildFailure.tool(
                    BoardMessage.NO_WAY_TO_FLASH, Language.stem(board.file().path()), ways()));
  }

  private String ways() {
    List<String> ways = new ArrayList<>();
    if (board.tooling().uf2Family() != null || board.tooling().uf2Board() != null) {
      ways.add(BoardMessage.WAY_VOLUME.format());
    }
    if (!configuredTools().isEmpty()) {
      ways.add(BoardMessage.WAY_TOOL.format(String.join(" or ", configuredTools())));
    }
    return ways.isEmpty() ? BoardMessage.WAY_NONE.format() : String.join("; or ", ways);
  }

  private void program(Path linked, String tool) {
    if (!configuredTools().contains(tool)) {
      throw BuildFailure.usage(BoardMessage.NOT_CONFIGURED, tool);
    }
    String program =
        tools.onPath(tool).stream()
            .findFirst()
            .orElseThrow(() -> BuildFailure.tool(BoardMessage.NOT_INSTALLED, tool))
            .toString();
    if (tool.equals(OPENOCD)) {
      List<String> command =
          new ArrayList<>(
              List.of(program, "-s", ModuleSearch.folderOf(board.file().path()).toString()));
      board.tooling().openocd().forEach(file -> command.addAll(List.of("-f", file)));
      // The command is Tcl, in which a backslash makes any sign a plain one.
      String path = linked.toString().replaceAll("[\\p{Punct} &&[^/._-]]", "\\\\$0");
      command.addAll(List.of("-c", "program " + path + " verify reset exit"));
      tools.run(command, host.directory());
    } else {
      String chip = Objects.requireNonNull(board.tooling().probeRs());
      tools.run(List.of(program, "download", "--chip", chip, linked.toString()), host.directory());
      tools.run(List.of(program, "reset", "--chip", chip), host.directory());
    }
    host.err().println(BoardMessage.FLASHED_WITH.format(tool));
  }
}
