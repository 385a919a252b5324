package puck.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Spawning;
import puck.program.Language;

/**
 * A file that the user asked for. It is replaced whole or not at all, and is never a source file.
 */
public final class OutputFile {
  private final Path name;
  private final Path path;

  public OutputFile(Path name, Host host, List<Path> sources) {
    this.name = name;
    this.path = host.directory().resolve(name);
    if (Files.isDirectory(path)) {
      throw BuildFailure.usage(BuildMessage.OUTPUT_IS_FOLDER, name);
    }
    if (Files.exists(path)
        && (Language.bySuffix(path).isPresent() || sources.stream().anyMatch(this::isSameFile))) {
      throw BuildFailure.usage(BuildMessage.OVERWRITES_SOURCE, name);
    }
  }

  /** Takes the bytes and permissions of a finished product. */
  public void copy(Path product) {
    replace(
        target -> {
          if (Files.exists(target)) {
            Files.write(target, Files.readAllBytes(product));
          } else {
            Spawning.suspendedDuring(() -> Files.copy(product, target));
          }
        });
  }

  public void write(String text) {
    replace(target -> Files.writeString(target, text));
  }

  public void write(byte[] bytes) {
    replace(target -> Files.write(target, bytes));
  }

  private interface Writer {
    void write(Path target) throws IOException;
  }

  private void replace(Writer writer) {
    Path draft = path.resolveSibling(".puck-" + UUID.randomUUID());
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe, such as /dev/null, is written to and must not be replaced.
        writer.write(path);
        return;
      }
      writer.write(draft);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException problem) {
      draft.toFile().delete();
      throw BuildFailure.tool(BuildMessage.CANNOT_WRITE, name, BuildFailure.reason(problem));
    }
  }

  private boolean isSameFile(Path source) {
    try {
      return Files.isSameFile(path, source);
    } catch (IOException gone) {
      return false;
    }
  }
}
