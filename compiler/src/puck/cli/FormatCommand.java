package puck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.host.ExitStatus;
import puck.program.Language;
import puck.program.SourceFolders;
import puck.source.SourceFile;
import puck.tools.format.FormatRun;
import puck.tools.project.Manifest;

@Command(name = "fmt", description = "Lay out source files in Puck's style, in place.")
final class FormatCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;
  @Mixin private EncodingOption encoding;

  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders, or - for standard input. By default the project's files.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing; list the files that would change.")
  private boolean check;

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      converter = CompileFlags.Languages.class,
      description = "cp, oberon2, oberon07 or pascal; by default the suffix tells.")
  private @Nullable Language language;

  @Override
  public Integer call() {
    FormatRun run = new FormatRun(puck.host, check);
    Optional<Manifest> project = Manifest.find(puck.host.directory(), puck.host, SourceFile::read);
    List<Path> chosen =
        project
            .filter(manifest -> paths.isEmpty() && language == null)
            .map(manifest -> manifest.allFiles().stream().map(manifest::shown).toList())
            .orElse(paths.isEmpty() ? List.of(Path.of("-")) : paths);
    for (Path path : chosen) {
      if (path.toString().equals("-")) {
        run.stream(System.in, language, encoding.codePage);
        continue;
      }
      for (Path file : SourceFolders.expand(path, puck.host)) {
        Path whole = puck.host.directory().resolve(file).normalize();
        run.file(
            file,
            language,
            Optional.ofNullable(encoding.codePage)
                .or(() -> project.flatMap(manifest -> manifest.codePage(whole)))
                .orElse(null));
      }
    }
    return (run.finish() ? ExitStatus.DONE : ExitStatus.SOURCE_ERRORS).code();
  }
}
