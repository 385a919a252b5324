package puck.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import puck.diagnostic.Message;

/** Ends a run of Puck with a message that has no place in the source. */
public final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ExitStatus status;

  private BuildFailure(ExitStatus status, String message) {
    super(message);
    this.status = status;
  }

  public static BuildFailure usage(Message message, Object... arguments) {
    return new BuildFailure(ExitStatus.USAGE, message.format(arguments));
  }

  public static BuildFailure tool(Message message, Object... arguments) {
    return new BuildFailure(ExitStatus.TOOL, message.format(arguments));
  }

  /** The program is at fault, but at no one place. */
  public static BuildFailure program(Message message, Object... arguments) {
    return new BuildFailure(ExitStatus.SOURCE_ERRORS, message.format(arguments));
  }

  public ExitStatus status() {
    return status;
  }

  /** Why a file could not be read or written, without Java's class names. */
  public static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }
}
