package puck.inspect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;

/** The files in templates/page, and the way for users' text into them. */
public final class Html {
  private Html() {}

  public static STGroup templates(String name) {
    return new STGroupFile(resource(name), "UTF-8", '$', '$');
  }

  /** A character that HTML cannot hold becomes one other, so that columns stay true. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("&<>\"".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                boolean unfit =
                    (Character.isISOControl(c) && c != '\t')
                        || Character.getType(c) == Character.SURROGATE;
                escaped.appendCodePoint(unfit ? 0xFFFD : c);
              }
            });
    return escaped.toString();
  }

  private static URL resource(String name) {
    return Objects.requireNonNull(Html.class.getResource("/templates/page/" + name), name);
  }

  public static String read(String name) {
    try (InputStream in = resource(name).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
