package puck.oberon.types;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.Export;
import puck.source.Span;

/**
 * The name, place and visibility of a declared object.
 *
 * @param module the name of its module, unique in the program
 */
public record Identity(String name, String module, Export export, @Nullable Span span) {
  public static Identity predeclared(String name) {
    return new Identity(name, "", Export.FULL, null);
  }

  /** Where an object that is not predeclared has its name. */
  public Span place() {
    return Objects.requireNonNull(span);
  }

  /** Its module's name as written, without the number that may make it unique. */
  public String moduleTitle() {
    return module.replaceFirst("-.*", "");
  }

  public boolean isVisibleIn(String client) {
    return export.isVisible() || module.equals(client);
  }

  public boolean isWritableIn(String client) {
    return export == Export.FULL || module.equals(client);
  }
}
