package puck.product.loadable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.pipeline.Compilation;

/** Writes what {@code puck build --shared} makes: a file for each named module. */
public final class LoadableFiles {
  private LoadableFiles() {}

  /**
   * Builds and writes them.
   *
   * @param output a file for one module, or a folder for any number
   */
  public static void write(Compilation compilation, @Nullable Path output) {
    List<String> modules = Loadables.namedModules(compilation);
    Loadables loadables = new Loadables(compilation);
    Path place = output == null ? Path.of("") : output;
    boolean isFolder = Files.isDirectory(compilation.host().directory().resolve(place));
    if (!isFolder && modules.size() > 1) {
      throw BuildFailure.usage(EnvironmentMessage.ONE_OUTPUT);
    }
    for (String key : modules) {
      Path name = isFolder ? place.resolve(key.substring(key.lastIndexOf('/') + 1) + ".so") : place;
      compilation.output(name).write(loadables.file(key, true));
    }
  }
}
