package puck.program;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import puck.source.Level;

/**
 * How the files in and below a folder are read. What is null is as in the folder around it.
 *
 * @param folder absolute and normal
 * @param language for the suffixes that several dialects use
 */
public record FolderOptions(
    Path folder,
    @Nullable Language language,
    @Nullable Level level,
    @Nullable Boolean classicSizes,
    @Nullable Charset codePage,
    Role role) {
  /** What a folder starts from. */
  public enum Role {
    /** From the command line. */
    PROJECT,
    /** From nothing: it is someone else's code. */
    DEPENDENCY,
    /** From the folder around it. */
    PART
  }
}
