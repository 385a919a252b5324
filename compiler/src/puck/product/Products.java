package puck.product;

import java.nio.file.Path;
import java.util.List;
import puck.host.Host;
import puck.pipeline.Compilation;
import puck.pipeline.Options;
import puck.pipeline.Pipeline;
import puck.product.executable.Executable;
import puck.product.firmware.Boards;
import puck.product.firmware.Firmware;
import puck.program.Program;
import puck.program.Roots;
import puck.program.Survey;
import puck.source.SourceFile;
import puck.target.Board;

/** Chooses between a program for a board and one for an operating system. */
public final class Products {
  private Products() {}

  /**
   * Reads and checks the named files, their imports and the board's modules. Throws {@link
   * SourceErrors}.
   */
  public static Compilation check(List<String> arguments, Host host, Options options) {
    Roots roots = Roots.of(arguments, host, options.source());
    Board board = options.link().board();
    List<SourceFile> drivers =
        board == null ? List.of() : Boards.modules(board, roots, host, options.source());
    return new Compilation(
        new Program(roots, drivers, host, options.source(), Survey.forBuild()), options, host);
  }

  /** The way to something that can be run. */
  public static Pipeline program(Compilation compilation) {
    compilation.program().requireComplete();
    Board board = compilation.options().link().board();
    return new Pipeline(
        compilation, board == null ? Executable.of(compilation) : new Firmware(compilation, board));
  }

  /** Builds that, and writes it to a file. */
  public static void write(Compilation compilation, Path name, boolean listsSizes) {
    Board board = compilation.options().link().board();
    if (board == null) {
      compilation.output(name).copy(program(compilation).build());
    } else {
      compilation.program().requireComplete();
      new Firmware(compilation, board).write(name, listsSizes);
    }
  }
}
