package puck.program;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Level;
import puck.target.Target;
import puck.toolchain.Board;
import puck.toolchain.Collector;

/** What the command line asks for. */
public record Options(Source source, Code code, Link link, boolean verbose) {
  /** The same for another reading of the named files, and without -v. */
  Options readingAs(Language language, Level level) {
    return new Options(
        new Source(
            language, level, source.includes, source.classicSizes, source.target, source.codePage),
        code,
        link,
        false);
  }

  /**
   * How to find and read the program.
   *
   * @param language for the named files, and for imported files of the same suffix; null to go by
   *     suffix
   * @param level how much more than the reports the sources may use, apart from the library
   * @param codePage of the files that are not Unicode; null for Windows-1252
   */
  public record Source(
      @Nullable Language language,
      Level level,
      List<Path> includes,
      boolean classicSizes,
      Target target,
      @Nullable Charset codePage) {}

  /**
   * What code to generate.
   *
   * @param optimization as clang's -O takes it: 0, 1, 2, 3 or s
   */
  public record Code(
      String optimization,
      boolean debug,
      boolean checks,
      boolean checkOverflow,
      @Nullable String cpu) {
    public boolean optimizes() {
      return !optimization.equals("0");
    }
  }

  /**
   * C libraries, the folders to look for them in, and the runtime.
   *
   * @param collector null for the best that the target has
   * @param board null unless the target is bare metal
   */
  public record Link(
      List<String> libraries,
      List<Path> folders,
      @Nullable Collector collector,
      @Nullable Board board) {}
}
