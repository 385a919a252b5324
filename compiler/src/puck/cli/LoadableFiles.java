package puck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.pipeline.Compilation;
import puck.pipeline.OutputFile;

/** Writes what {@code puck build --shared} makes: a file for each named module. */
final class LoadableFiles {
  private LoadableFiles() {}

  /**
   * @param output a file for one module, or a folder for any number
   */
  static void write(Compilation compilation, @Nullable Path output, Host host) {
    List<String> modules = compilation.namedModules();
    Path place = output == null ? Path.of("") : output;
    boolean isFolder = Files.isDirectory(host.directory().resolve(place));
    if (!isFolder && modules.size() > 1) {
      throw BuildFailure.usage(EnvironmentMessage.ONE_OUTPUT);
    }
    for (String key : modules) {
      Path name = isFolder ? place.resolve(key.substring(key.lastIndexOf('/') + 1) + ".so") : place;
      new OutputFile(name, host, compilation.sourceFiles()).write(compilation.loadable(key, true));
    }
  }
}
