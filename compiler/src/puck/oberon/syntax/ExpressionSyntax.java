package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** An expression or a designator as written. */
public sealed interface ExpressionSyntax {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Literal literal);

    R visit(SetConstructor set);

    R visit(Parenthesized parenthesized);

    R visit(Unary unary);

    R visit(Binary binary);

    R visit(Designator designator);
  }

  /** The kinds of token that are a value. */
  enum LiteralKind {
    INTEGER,
    REAL,
    CHARACTER,
    STRING,
    HEX_STRING,
    NIL
  }

  /** The text is that of the span, unless a habit of another language has been mended. */
  record Literal(LiteralKind kind, String text, Span span) implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A set element or a case label: one value, or those from {@code low} to {@code high}. */
  record Range(ExpressionSyntax low, @Nullable ExpressionSyntax high, Span span) {}

  record SetConstructor(List<Range> elements, Span span) implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Parenthesized(ExpressionSyntax inner, Span span) implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Unary(Operation operation, ExpressionSyntax operand, Span span)
      implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Binary(
      Operation operation, Span operator, ExpressionSyntax left, ExpressionSyntax right, Span span)
      implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Designator(Name name, List<Selector> selectors, Span span) implements ExpressionSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** What may follow the first name of a designator. */
  sealed interface Selector {
    Span span();
  }

  record Member(Name name, Span span) implements Selector {}

  record Indices(List<ExpressionSyntax> indices, Span span) implements Selector {}

  record Arrow(Span span) implements Selector {}

  record Dollar(Span span) implements Selector {}

  /** Of a call, or of a type guard. */
  record Arguments(List<ExpressionSyntax> arguments, Span span) implements Selector {}
}
