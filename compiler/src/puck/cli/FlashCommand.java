package puck.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Tools;
import puck.pipeline.Options;
import puck.product.Products;
import puck.product.firmware.Flasher;
import puck.product.objects.ObjectProgram;
import puck.target.Board;

@Command(
    name = "flash",
    description = "Build a program for a board, and write it to the board's flash.")
final class FlashCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Option(
      names = "--volume",
      paramLabel = "DIR",
      description = "Copy a UF2 file to this folder, where the board's drive is mounted.")
  private @Nullable Path volume;

  @Option(
      names = "--with",
      paramLabel = "TOOL",
      converter = Programmers.class,
      description = "openocd or probe-rs; by default, the first that is installed.")
  private @Nullable String tool;

  @Override
  public void run() {
    options.operands(puck.host);
    Options chosen = options.options(puck.host);
    Board board = chosen.link().board();
    if (board == null || board.generic()) {
      throw BuildFailure.usage(BoardMessage.FLASH_NEEDS_BOARD);
    }
    if (volume != null && tool != null) {
      throw BuildFailure.usage(BuildMessage.EXCLUSIVE_OPTIONS, "--volume", "--with");
    }
    Path linked =
        options
            .objectProgram(puck.host)
            .map(ObjectProgram::executable)
            .orElseGet(() -> Products.program(options.check(puck.host)).build());
    new Flasher(board, puck.host, new Tools(puck.host, chosen.verbose()))
        .flash(linked, volume, tool);
  }

  static final class Programmers implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return CompileOptions.oneOf(word, List.of(Flasher.OPENOCD, Flasher.PROBE_RS));
    }
  }
}
