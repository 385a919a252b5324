package puck.tools.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.pipeline.Compilation;
import puck.pipeline.Options;
import puck.product.Products;
import puck.product.loadable.Loadables;
import puck.program.ModuleNames;
import puck.source.SourceFile;

/** Builds the shell's program, and each module when the program first needs it. */
final class ShellBuilder implements AutoCloseable {
  private final Host host;
  private final Options options;
  private final Consumer<RuntimeException> report;

  /** By key, the texts that the modules were built from. */
  private final Map<String, SourceFile> built = new HashMap<>();

  /**
   * Those of the current line, the latest first. They have found the imports that will be asked
   * for.
   */
  private final Deque<Compilation> compilations = new ArrayDeque<>();

  private @Nullable Path folder;

  ShellBuilder(Host host, Options options, Consumer<RuntimeException> report) {
    this.host = host;
    this.options = options;
    this.report = report;
  }

  Path program() {
    return Products.program(
            Products.check(
                List.of(host.library().resolve("shared/PuckShell.cp").toString()), host, options))
        .build();
  }

  /** For files that last no longer than the shell. */
  Path folder() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("puck");
    }
    return folder;
  }

  void forgetSources() {
    compilations.clear();
  }

  /** See {@link Session.Listener#build}. */
  List<String> answer(String key) {
    try {
      Optional<Compilation> known =
          compilations.stream()
              .filter(compilation -> compilation.program().sourceOf(key).isPresent())
              .findFirst();
      Compilation compilation = known.or(() -> check(key)).orElse(null);
      if (compilation == null) {
        return List.of("none");
      }
      compilations.push(compilation);
      String found = known.isPresent() ? key : Loadables.namedModules(compilation).get(0);
      built.put(key, compilation.program().sourceOf(found).orElseThrow());
      return List.of(
          "file",
          Files.write(folder().resolve("module"), new Loadables(compilation).file(found, false))
              .toString());
    } catch (SourceErrors | BuildFailure failure) {
      report.accept(failure);
    } catch (IOException problem) {
      report.accept(
          BuildFailure.tool(BuildMessage.CANNOT_WRITE, key, BuildFailure.reason(problem)));
    }
    return List.of("failed");
  }

  /** The file of a module, if its text has changed since it was built or last asked about. */
  Optional<String> editedFile(String module) {
    SourceFile old = built.get(module);
    if (old == null || read(old.path()).filter(now -> !now.text().equals(old.text())).isEmpty()) {
      return Optional.empty();
    }
    built.remove(module);
    return Optional.of(old.name());
  }

  /** Each as Module.Command; none if the module has errors. */
  List<String> commands(String module) {
    try {
      return check(module).map(checked -> checked.program().commands()).orElse(List.of());
    } catch (SourceErrors | BuildFailure unusable) {
      return List.of();
    }
  }

  @Override
  public void close() {
    if (folder != null) {
      folder.resolve("module").toFile().delete();
      folder.toFile().delete();
    }
  }

  private Optional<Compilation> check(String module) {
    return Optional.of(module)
        .filter(name -> ModuleNames.NAME.matcher(name).matches())
        .flatMap(new ModuleNames(host, options.source())::find)
        .map(file -> Products.check(List.of(file.toString()), host, options));
  }

  private Optional<SourceFile> read(Path file) {
    try {
      return Optional.of(SourceFile.read(file, file.toString(), options.source().codePage()));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
