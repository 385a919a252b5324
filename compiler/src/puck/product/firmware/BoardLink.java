package puck.product.firmware;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.program.ModuleSearch;
import puck.target.Board;

/** What linking for a board takes, and what the linker's complaints mean there. */
final class BoardLink {
  private static final Pattern OVERFLOW =
      Pattern.compile("will not fit in region '([^']+)': overflowed by (\\d{1,18}) bytes");
  private static final Pattern HOSTED =
      Pattern.compile("undefined symbol: puck_(disk|folder|owners?|clock|modules?|loader)_");

  private BoardLink() {}

  static List<String> arguments(Board board, Host host) {
    return List.of(
        "-nostdlib",
        "-ffunction-sections",
        "-fdata-sections",
        "-isystem",
        host.runtime().resolve("os/bare/include").toString(),
        // No page alignment, and no ELF headers in flash.
        "-Wl,--nmagic",
        symbol("flash_origin", board.flash().origin()),
        symbol("flash_size", board.flash().size()),
        symbol("ram_origin", board.ram().origin()),
        symbol("ram_size", board.ram().size()),
        symbol("stack_size", board.stack()),
        "-L" + ModuleSearch.folderOf(script(board, host)),
        "-T",
        script(board, host).toString());
  }

  static Path script(Board board, Host host) {
    return Objects.requireNonNullElse(
        board.linkerScript(), host.runtime().resolve("os/bare/board.ld"));
  }

  private static String symbol(String name, long value) {
    return "-Wl,--defsym=puck_" + name + "=0x" + Long.toHexString(value);
  }

  /** Links, and blames a failure on the program instead of the linker where that is right. */
  static Path explaining(Board board, Supplier<Path> link) {
    try {
      return link.get();
    } catch (BuildFailure failure) {
      throw explain(failure, board);
    }
  }

  private static BuildFailure explain(BuildFailure failure, Board board) {
    String output = String.valueOf(failure.getMessage());
    Matcher hosted = HOSTED.matcher(output);
    if (hosted.find()) {
      TargetMessage service =
          switch (hosted.group(1)) {
            case "clock" -> TargetMessage.CLOCK;
            case "module", "modules", "loader" -> TargetMessage.LOADING;
            default -> TargetMessage.FILES;
          };
      return BuildFailure.program(
          TargetMessage.NEEDS_SYSTEM, service.format(), board.target().name());
    }
    Map<String, Long> excess = new LinkedHashMap<>();
    OVERFLOW
        .matcher(output)
        .results()
        .forEach(found -> excess.merge(found.group(1), Long.valueOf(found.group(2)), Math::max));
    if (excess.isEmpty()) {
      return failure;
    }
    return BuildFailure.program(
        TargetMessage.DOES_NOT_FIT,
        excess.entrySet().stream()
            .map(region -> TargetMessage.MORE_BYTES.format(region.getValue(), region.getKey()))
            .collect(Collectors.joining(" and ")));
  }
}
