package puck.oberon.types;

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

  public boolean isVisibleIn(String client) {
    return export.isVisible() || module.equals(client);
  }

  public boolean isWritableIn(String client) {
    return export == Export.FULL || module.equals(client);
  }
}
