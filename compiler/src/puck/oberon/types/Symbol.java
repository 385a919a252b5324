package puck.oberon.types;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import puck.index.Formals;
import puck.oberon.syntax.Mode;

/** What a name can stand for. */
public sealed interface Symbol {
  Identity identity();

  default String name() {
    return identity().name();
  }

  record NamedConstant(Identity identity, Constant value) implements Symbol {}

  record NamedType(Identity identity, Type type) implements Symbol {
    /** Whether its declaration makes the type, rather than giving it a second name. */
    public boolean constructs() {
      return type instanceof StructuredType structured
          && structured.identity() != null
          && Objects.equals(structured.identity().span(), identity.span());
    }
  }

  /**
   * A variable or a formal parameter.
   *
   * @param owner null for a global one
   * @param mode null unless it is a parameter
   * @param external its name in C, if C defines it
   */
  record Variable(
      Identity identity,
      Type type,
      @Nullable Procedure owner,
      @Nullable Mode mode,
      @Nullable String external)
      implements Symbol {
    public boolean isReference() {
      return mode != null && mode.isReference();
    }
  }

  /**
   * A procedure, or the code of a method.
   *
   * @param parent the procedure that it is local to
   */
  record Procedure(
      Identity identity,
      ProcedureType type,
      @Nullable Procedure parent,
      String linkName,
      boolean isMachineCode)
      implements Symbol {}

  /** An import, under its alias. */
  record Import(Identity identity, ModuleInterface module) implements Symbol {}

  /** A predeclared procedure, by its key in the checker's table. */
  record Predeclared(Identity identity, String key, Formals formals) implements Symbol {}

  /** A name whose declaration had an error. Using it causes no further one. */
  record Invalid(Identity identity) implements Symbol {}
}
