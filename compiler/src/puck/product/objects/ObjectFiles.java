package puck.product.objects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.SpeedMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.pipeline.Compilation;
import puck.pipeline.Options;
import puck.pipeline.OutputFile;
import puck.pipeline.Pipeline;
import puck.program.Language;
import puck.source.SourceFile;
import puck.target.Board;

/** What {@code puck build -c} makes: an object for each named file, and rules for make. */
public final class ObjectFiles {
  private final Host host;
  private final Compilation compilation;
  private final List<SourceFile> files;

  /** Checks the files. Throws {@link SourceErrors}. */
  public ObjectFiles(List<String> arguments, Host host, Options options) {
    requireSeparable(options);
    this.host = host;
    this.compilation = Compilation.checkForObjects(arguments, host, options);
    this.files = compilation.program().roots().files();
    if (compilation.program().roots().command() != null
        || !compilation.program().roots().cFiles().isEmpty()) {
      throw BuildFailure.usage(SpeedMessage.ONLY_MODULES);
    }
  }

  public Compilation compilation() {
    return compilation;
  }

  static void requireSeparable(Options options) {
    Board board = options.link().board();
    if (board != null && board.is(Board.Mode.TRAP_CODES)) {
      throw BuildFailure.usage(BoardMessage.ONLY_FIRMWARE, "--traps code");
    }
    if (board != null && !board.memory().placements().isEmpty()) {
      throw BuildFailure.usage(BoardMessage.ONLY_FIRMWARE, "'place' in a board file");
    }
  }

  /**
   * Compiles the files and writes their objects.
   *
   * @param output a file for one object, or a folder for any number
   * @param withRules whether to write NAME.d beside each object
   * @param rules one file for the rules of all the objects
   */
  public void write(@Nullable Path output, boolean withRules, @Nullable Path rules) {
    List<Path> names = names(output == null ? Path.of("") : output);
    List<Path> sources = compilation.sourceFiles();
    List<OutputFile> targets =
        names.stream().map(name -> new OutputFile(name, host, sources)).toList();
    List<Path> objects =
        host.job()
            .inParallel(
                files,
                file -> new Pipeline(compilation, new PortableObject(compilation, file)).build());
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < files.size(); i++) {
      targets.get(i).copy(objects.get(i));
      String rule = withRules || rules != null ? rule(names.get(i), readFor(files.get(i))) : "";
      all.append(rule);
      if (withRules && rules == null) {
        new OutputFile(
                names.get(i).resolveSibling(Language.stem(names.get(i)) + ".d"), host, sources)
            .write(rule);
      }
    }
    if (rules != null) {
      new OutputFile(rules, host, sources).write(all.toString());
    }
  }

  private List<Path> names(Path place) {
    boolean isFolder = Files.isDirectory(host.directory().resolve(place));
    List<Path> names =
        files.stream()
            .map(file -> isFolder ? place.resolve(Language.stem(file.path()) + ".o") : place)
            .toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw BuildFailure.usage(SpeedMessage.SAME_OBJECT);
    }
    return names;
  }

  private static String rule(Path object, List<SourceFile> read) {
    return MakeRule.of(object.toString(), read.stream().map(SourceFile::name).distinct().toList());
  }

  /** The files that the code of one depends on, beginning with itself. */
  private List<SourceFile> readFor(SourceFile file) {
    return Stream.concat(
            Stream.of(file),
            compilation.fingerprints().readFor(compilation.program().unitsOf(file)).stream())
        .toList();
  }
}
