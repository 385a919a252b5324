package puck.index;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** Something that has a name. Its descriptions are worked out only when they are asked for. */
public interface Entity {
  /** What an editor's icons tell apart. */
  enum Kind {
    MODULE,
    /** A second name that an importer gives to a module. */
    ALIAS,
    CONSTANT,
    TYPE,
    VARIABLE,
    PARAMETER,
    FIELD,
    PROCEDURE,
    METHOD
  }

  String name();

  Kind kind();

  /** Where its name is declared; null if it is predeclared. */
  @Nullable Span place();

  /** As its language would declare it. */
  String declaration();

  /** If it can be called, the parts of the declaration that describe each parameter. */
  default Optional<List<String>> parameters() {
    return Optional.empty();
  }

  /** What can follow a period, once all pointers, indices and calls have been followed. */
  default List<Entity> members() {
    return List.of();
  }
}
