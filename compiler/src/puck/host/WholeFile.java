package puck.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import puck.diagnostic.BuildMessage;

/** Writes a file of the user's project whole or not at all. */
public final class WholeFile {
  private WholeFile() {}

  /**
   * A file that exists keeps its permissions, and a link stays one.
   *
   * @param name what a message calls it
   */
  public static void write(Path path, Object name, byte[] bytes) {
    try {
      Path file = Files.exists(path) ? path.toRealPath() : path;
      Path draft = file.resolveSibling(".puck-" + CacheSpace.draftName());
      try {
        if (Files.exists(file)) {
          if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
          }
          Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(draft, bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_WRITE, name, BuildFailure.reason(problem));
    }
  }
}
