package puck.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A type as it was written. */
public sealed interface Denoter {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Named named);

    R visit(Enumeration enumeration);

    R visit(Subrange subrange);

    R visit(Pointer pointer);

    R visit(Array array);

    R visit(Fields record);

    R visit(SetOf set);

    R visit(FileOf file);

    R visit(Conformant schema);
  }

  /** With arguments, an instance of a parametric type. */
  record Named(Name name, List<Expression> arguments, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Enumeration(List<Name> names, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Subrange(Expression low, Expression high, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Pointer(Named domain, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Array(Packing packing, List<Denoter> indices, Denoter element, Span span)
      implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Fields(Packing packing, FieldList fields, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record SetOf(Packing packing, Denoter base, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record FileOf(Packing packing, Denoter component, Span span) implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One dimension of a conformant array schema. */
  record Conformant(Packing packing, Name low, Name high, Named index, Denoter element, Span span)
      implements Denoter {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record FieldList(List<Declaration.Variables> fixed, @Nullable VariantPart variantPart) {}

  record VariantPart(@Nullable Name tag, Named tagType, List<Variant> variants) {}

  record Variant(List<Expression> labels, FieldList fields) {}
}
