package puck.pascal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** An expression as it was written. */
public sealed interface Expression {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each form. */
  interface Visitor<R> {
    R visit(IntegerLiteral literal);

    R visit(RealLiteral literal);

    R visit(StringLiteral literal);

    R visit(NilLiteral literal);

    R visit(Identifier identifier);

    R visit(Application call);

    R visit(Formatted formatted);

    R visit(Indexed indexed);

    R visit(Selected selected);

    R visit(Followed followed);

    R visit(Group group);

    R visit(SetConstructor set);

    R visit(Unary unary);

    R visit(Binary binary);
  }

  /** Digits, which may be too many. */
  record IntegerLiteral(BigInteger value, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record RealLiteral(double value, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Each character stands for one byte of the literal's UTF-8 form. */
  record StringLiteral(String bytes, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record NilLiteral(Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Identifier(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call or a type constructor: only the checker can tell. */
  record Application(Name name, List<Expression> arguments, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An argument of write. */
  record Formatted(Expression value, Expression width, @Nullable Expression fraction, Span span)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Indexed(Expression array, Expression index, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Selected(Expression record, Name field, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Followed(Expression pointer, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Parentheses, which hold several items only within a type constructor. */
  record Group(List<Expression> items, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record SetConstructor(List<Member> members, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Member(Expression low, @Nullable Expression high) {}

  record Unary(Sign sign, Expression operand, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Binary(Sign sign, Span signSpan, Expression left, Expression right, Span span)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
