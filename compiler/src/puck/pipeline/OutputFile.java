package puck.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.Spawning;
import puck.program.Language;

/**
 * A file that the user asked for. It is replaced whole or not at all, and is never a source file. A
 * symbolic link stays, and the file that it leads to is written.
 */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  /** The names of this process's own descriptors. */
  private static final Pattern STREAM =
      Pattern.compile("/dev/std(?:out|err)|(?:/dev|/proc/self)/fd/\\d+");

  private final Path name;
  private final Path path;
  private final Host host;

  public OutputFile(Path name, Host host, List<Path> sources) {
    this.name = name;
    this.host = host;
    this.path = followed(host.directory().resolve(name));
    // Java has put this character in the place of the stray bytes.
    if (name.toString().indexOf(0xFFFD) >= 0) {
      throw BuildFailure.usage(BuildMessage.NAME_NOT_UTF8, name);
    }
    if (Files.isDirectory(path)) {
      throw BuildFailure.usage(BuildMessage.OUTPUT_IS_FOLDER, name);
    }
    if (Files.exists(path)
        && (Language.bySuffix(name).isPresent()
            || Language.bySuffix(path).isPresent()
            || sources.stream().anyMatch(this::isSameFile))) {
      throw BuildFailure.usage(BuildMessage.OVERWRITES_SOURCE, name);
    }
  }

  private Path followed(Path start) {
    Path end = start;
    try {
      for (int links = 0; !isStream(end) && Files.isSymbolicLink(end); links++) {
        if (links == MOST_LINKS) {
          throw new FileSystemException(null, null, "too many levels of symbolic links");
        }
        end = end.resolveSibling(Files.readSymbolicLink(end));
      }
      return end;
    } catch (IOException problem) {
      throw BuildFailure.tool(BuildMessage.CANNOT_WRITE, name, BuildFailure.reason(problem));
    }
  }

  private static boolean isStream(Path path) {
    return STREAM.matcher(path.normalize().toString()).matches();
  }

  /** Takes the bytes and permissions of a finished product. */
  public void copy(Path product) {
    replace(
        () -> Files.readAllBytes(product),
        draft -> Spawning.suspendedDuring(() -> Files.copy(product, draft)));
  }

  public void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(byte[] bytes) {
    replace(() -> bytes, draft -> Files.write(draft, bytes));
  }

  private interface Contents {
    byte[] get() throws IOException;
  }

  private interface Writer {
    void write(Path draft) throws IOException;
  }

  private void replace(Contents contents, Writer writer) {
    Path draft = path.resolveSibling(".puck-" + UUID.randomUUID());
    try {
      if (isStream(path) || (Files.exists(path) && !Files.isRegularFile(path))) {
        send(contents.get());
      } else {
        writer.write(draft);
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException problem) {
      draft.toFile().delete();
      throw BuildFailure.tool(BuildMessage.CANNOT_WRITE, name, BuildFailure.reason(problem));
    }
  }

  /** A stream, a device or a pipe, such as /dev/null, is written to and must not be replaced. */
  private void send(byte[] bytes) throws IOException {
    switch (isStream(path) ? String.valueOf(path.getFileName()) : "") {
      case "stdout", "1" -> host.out().writeBytes(bytes);
      case "stderr", "2" -> host.err().writeBytes(bytes);
      default -> Files.write(path, bytes, StandardOpenOption.APPEND);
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
