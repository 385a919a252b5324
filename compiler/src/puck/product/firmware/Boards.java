package puck.product.firmware;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import puck.diagnostic.TargetMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.Roots;
import puck.program.SourceOptions;
import puck.source.SourceFile;
import puck.source.Span;
import puck.target.Board;
import puck.target.Target;

/** Finds boards, and the modules that they name. */
public final class Boards {
  private Boards() {}

  public static Board read(Path file, Host host) {
    return BoardReader.read(file, false, host);
  }

  /** The emulated board that a target has by default. */
  public static Board generic(Target target, Host host) {
    return BoardReader.read(
        host.boards().resolve("generic/" + target.name() + ".board"), true, host);
  }

  /** The same board under an emulator, which takes the program's exit status. */
  public static Board underEmulator(Board board, Host host) {
    if (board.emulator() == null) {
      throw BuildFailure.usage(
          TargetMessage.NO_MACHINE,
          board.file().name(),
          String.valueOf(generic(board.target(), host).emulator()));
    }
    return board.withSemihosting();
  }

  /**
   * The files of the modules whose procedures a board names, apart from those that are given
   * already.
   */
  public static List<SourceFile> modules(
      Board board, Roots roots, Host host, SourceOptions options) {
    if (roots.language() == Language.PASCAL) {
      return List.of();
    }
    List<Path> given = roots.files().stream().map(source -> Path.of(source.name())).toList();
    List<Path> folders =
        Stream.concat(
                Stream.concat(Stream.of(Path.of(board.file().name())), given.stream())
                    .map(ModuleSearch::folderOf),
                options.includes().stream())
            .toList();
    ModuleSearch search = new ModuleSearch(host, options);
    return Stream.concat(board.hooks().values().stream(), board.handlers().values().stream())
        .sorted(Comparator.comparingInt(Span::start))
        .map(name -> name.text().substring(0, name.text().indexOf('.')))
        .distinct()
        .filter(module -> given.stream().map(Language::stem).noneMatch(module::equals))
        .flatMap(
            module ->
                search
                    .find(module, folders, Language.suffix(given.get(0)), roots.language())
                    .stream())
        .map(found -> Roots.of(List.of(found.toString()), host, options).files().get(0))
        .toList();
  }
}
