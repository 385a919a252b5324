package puck.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * What tells, without reading a file, that it has been changed or replaced.
 *
 * @param state empty if there is no such file
 */
public record FileStamp(Path path, String state) {
  public static FileStamp of(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return new FileStamp(
          path,
          file.fileKey()
              + " "
              + file.size()
              + " "
              + file.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    } catch (IOException missing) {
      return new FileStamp(path, "");
    }
  }

  public boolean isCurrent() {
    return state.equals(of(path).state);
  }
}
