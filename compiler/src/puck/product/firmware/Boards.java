package puck.product.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import puck.diagnostic.BoardMessage;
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
  private static final String SUFFIX = ".board";

  /** With less RAM than this, the library has smaller buffers. */
  private static final long SMALL_RAM = 16 * Board.KB;

  private Boards() {}

  /** A file of that name wins over one of Puck's own boards. */
  public static Board read(Path name, Host host) {
    Path file = name;
    if (!Files.isRegularFile(host.directory().resolve(name))
        && name.toString().matches("[\\w-]+")) {
      file =
          named(name.toString(), host)
              .orElseThrow(
                  () ->
                      BuildFailure.usage(
                          BoardMessage.NO_SUCH_BOARD, name, String.join(", ", names(host))));
    }
    return BoardReader.read(file, false, host);
  }

  /** Of Puck's own boards, in order. */
  public static List<String> names(Host host) {
    try (Stream<Path> files = Files.list(host.boards())) {
      return files
          .filter(file -> file.toString().endsWith(SUFFIX))
          .map(Language::stem)
          .sorted()
          .toList();
    } catch (IOException missing) {
      return List.of();
    }
  }

  public static Optional<Path> named(String name, Host host) {
    return Optional.of(name)
        .filter(names(host)::contains)
        .map(known -> host.boards().resolve(known + SUFFIX));
  }

  /** The emulated board that a target has by default. */
  public static Board generic(Target target, Host host) {
    return BoardReader.read(host.boards().resolve("generic/" + target.name() + SUFFIX), true, host);
  }

  /** The same board under an emulator, which takes the program's exit status. */
  public static Board underEmulator(Board board, Host host) {
    if (board.tooling().emulator() == null) {
      throw board.file().path().startsWith(host.boards())
          ? BuildFailure.usage(BoardMessage.NOT_EMULATED, Language.stem(board.file().path()))
          : BuildFailure.usage(
              TargetMessage.NO_MACHINE,
              board.file().name(),
              String.valueOf(generic(board.target(), host).tooling().emulator()));
    }
    return board.with(Board.Mode.SEMIHOSTING, true);
  }

  /** Where the modules are that a program for the board can import. */
  public static List<Path> folders(Board board, Host host) {
    List<Path> folders = new ArrayList<>(board.drivers().folders());
    if (board.memory().ram().size() < SMALL_RAM) {
      folders.add(host.boards().resolve("small"));
    }
    return folders;
  }

  /**
   * The files of the modules whose procedures a board names, apart from those that are given
   * already.
   */
  public static List<SourceFile> modules(
      Board board, Roots roots, Host host, SourceOptions options) {
    List<Path> given = roots.files().stream().map(source -> Path.of(source.name())).toList();
    return modules(board, given, roots.language(), host, options).stream()
        .map(found -> Roots.of(List.of(found.toString()), host, options).files().get(0))
        .toList();
  }

  /** The same, given the files of any kind that are named after their modules. */
  public static List<Path> modules(
      Board board, List<Path> given, Language language, Host host, SourceOptions options) {
    Language oberon = language == Language.PASCAL ? Language.OBERON_07 : language;
    String suffix = language == Language.PASCAL ? "obn" : Language.suffix(given.get(0));
    ModuleSearch search = new ModuleSearch(host, options);
    return procedureNames(board)
        .filter(name -> given.stream().map(Language::stem).noneMatch(moduleOf(name)::equals))
        .flatMap(
            name ->
                search
                    .find(moduleOf(name), foldersFor(name, given, host, options), suffix, oberon)
                    .stream())
        .distinct()
        .toList();
  }

  /** In the order in which their bodies run. */
  public static Stream<String> moduleNames(Board board) {
    return procedureNames(board).map(Boards::moduleOf);
  }

  private static Stream<Span> procedureNames(Board board) {
    Stream<Span> handlers =
        board.drivers().handlers().values().stream()
            .filter(handler -> !handler.optional() && !board.is(Board.Mode.LIBRARY))
            .map(Board.Handler::name);
    return Stream.concat(board.drivers().hooks().values().stream(), handlers)
        .filter(name -> name.text().contains("."))
        .sorted(
            Comparator.comparingInt((Span name) -> -board.texts().indexOf(name.file()))
                .thenComparingInt(Span::start));
  }

  private static List<Path> foldersFor(
      Span name, List<Path> given, Host host, SourceOptions options) {
    Stream<Path> beside =
        Stream.concat(Stream.of(Path.of(name.file().name())), given.stream())
            .map(ModuleSearch::folderOf)
            .filter(folder -> !folder.equals(host.boards()));
    return Stream.concat(beside, options.includes().stream()).toList();
  }

  private static String moduleOf(Span name) {
    return name.text().substring(0, Math.max(0, name.text().indexOf('.')));
  }
}
