package puck.oberon.types;

import org.jspecify.annotations.Nullable;

/** A type made by a type constructor. */
public abstract sealed class StructuredType implements Type
    permits ArrayType, RecordType, PointerType, ProcedureType {
  private final @Nullable Identity identity;

  StructuredType(@Nullable Identity identity) {
    this.identity = identity;
  }

  /** The declaration that first named the type, if there is one. */
  public @Nullable Identity identity() {
    return identity;
  }
}
