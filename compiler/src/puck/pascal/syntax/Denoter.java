package puck.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A type as it was written. */
public sealed interface Denoter {
  Span span();

  /** With arguments, an instance of a parametric type. */
  record Named(Name name, List<Expression> arguments, Span span) implements Denoter {}

  record Enumeration(List<Name> names, Span span) implements Denoter {}

  record Subrange(Expression low, Expression high, Span span) implements Denoter {}

  record Pointer(Named domain, Span span) implements Denoter {}

  record Array(Packing packing, List<Denoter> indices, Denoter element, Span span)
      implements Denoter {}

  record Fields(Packing packing, FieldList fields, Span span) implements Denoter {}

  record SetOf(Packing packing, Denoter base, Span span) implements Denoter {}

  record FileOf(Packing packing, Denoter component, Span span) implements Denoter {}

  /** One dimension of a conformant array schema. */
  record Conformant(Packing packing, Name low, Name high, Named index, Denoter element, Span span)
      implements Denoter {}

  record FieldList(List<Declaration.Variables> fixed, @Nullable VariantPart variantPart) {}

  record VariantPart(@Nullable Name tag, Named tagType, List<Variant> variants) {}

  record Variant(List<Expression> labels, FieldList fields) {}
}
