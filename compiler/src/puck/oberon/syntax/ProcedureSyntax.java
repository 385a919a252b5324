package puck.oberon.syntax;

import org.jspecify.annotations.Nullable;

/** The declaration of a procedure or a method. Only the form WRITTEN has a block. */
public record ProcedureSyntax(
    Form form,
    @Nullable Receiver receiver,
    Declaration.Definition definition,
    TypeSyntax.Procedure heading,
    boolean isNew,
    Attribute attribute,
    boolean isHandler,
    @Nullable BlockSyntax block) {
  /** Where the procedure's code comes from. */
  public enum Form {
    WRITTEN,
    FORWARD,
    ABSTRACT_OR_EMPTY,
    FOREIGN,
    MACHINE_CODE
  }

  /** The parameter that binds a method to a type. */
  public record Receiver(Mode mode, Name name, TypeSyntax.Named type) {}

  /** Whether it is the definition of a function that C knows by name. */
  public boolean definesSymbol() {
    return form == Form.WRITTEN && definition.external() != null;
  }

  public Name name() {
    return definition.name();
  }
}
