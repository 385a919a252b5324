package puck.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;

/** Lets a folder stand for the source files in it. */
public final class SourceFolders {
  private SourceFolders() {}

  /**
   * The source files at any depth, in order; or the path itself, if it is no folder. Hidden files
   * and links to folders are left out.
   */
  public static List<Path> expand(Path path, Host host) {
    return expand(path, host, folder -> true);
  }

  /** The same without some of the inner folders, which are given by their absolute paths. */
  public static List<Path> expand(Path path, Host host, Predicate<Path> enters) {
    Path folder = host.directory().resolve(path);
    if (!Files.isDirectory(folder)) {
      return List.of(path);
    }
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        Path name = path.resolve(entry.getFileName()).normalize();
        if (entry.getFileName().toString().startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          found.addAll(enters.test(entry.normalize()) ? expand(name, host, enters) : List.of());
        } else if (Files.isRegularFile(entry) && isSource(entry)) {
          found.add(name);
        }
      }
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, path, BuildFailure.reason(problem));
    }
    return found;
  }

  /** Go keeps its dependencies in a file with the suffix of Oberon-2. */
  private static boolean isSource(Path file) {
    return Language.bySuffix(file).isPresent() && !file.endsWith("go.mod");
  }
}
