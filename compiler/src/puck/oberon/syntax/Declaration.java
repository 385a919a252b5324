package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declaration of a constant, a type or some variables. */
public sealed interface Declaration {
  List<Definition> definitions();

  /**
   * A name being declared.
   *
   * @param external its name in C, if one is given
   */
  record Definition(Name name, Export export, @Nullable String external) {}

  record Constant(Definition definition, ExpressionSyntax value) implements Declaration {
    @Override
    public List<Definition> definitions() {
      return List.of(definition);
    }
  }

  record NamedType(Definition definition, TypeSyntax type) implements Declaration {
    @Override
    public List<Definition> definitions() {
      return List.of(definition);
    }
  }

  record Variables(List<Definition> definitions, TypeSyntax type) implements Declaration {}
}
