package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A type as written. Flags are the system flags in brackets. */
public sealed interface TypeSyntax {
  Span span();

  /** A name, perhaps after that of a module. */
  record Named(ExpressionSyntax.Designator name, Span span) implements TypeSyntax {}

  /** One dimension; an open array has no length. */
  record Array(List<Name> flags, @Nullable ExpressionSyntax length, TypeSyntax element, Span span)
      implements TypeSyntax {}

  record Fields(List<Declaration.Definition> names, TypeSyntax type) {}

  @SuppressWarnings("JavaLangClash") // Always written TypeSyntax.Record.
  record Record(
      Attribute attribute, List<Name> flags, @Nullable Named base, List<Fields> fields, Span span)
      implements TypeSyntax {}

  record Pointer(List<Name> flags, TypeSyntax base, Span span) implements TypeSyntax {}

  record Parameters(Mode mode, List<Name> flags, List<Name> names, TypeSyntax type) {}

  /** Also the heading of a procedure. */
  record Procedure(
      List<Name> flags, List<Parameters> parameters, @Nullable TypeSyntax result, Span span)
      implements TypeSyntax {}
}
