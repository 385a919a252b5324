package puck.pascal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** An expression as it was written. */
public sealed interface Expression {
  Span span();

  /** Digits, which may be too many. */
  record IntegerLiteral(BigInteger value, Span span) implements Expression {}

  record RealLiteral(double value, Span span) implements Expression {}

  /** Each character stands for one byte of the literal's UTF-8 form. */
  record StringLiteral(String bytes, Span span) implements Expression {}

  record NilLiteral(Span span) implements Expression {}

  record Identifier(Name name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A call or a type constructor: only the checker can tell. */
  record Application(Name name, List<Expression> arguments, Span span) implements Expression {}

  /** An argument of write. */
  record Formatted(Expression value, Expression width, @Nullable Expression fraction, Span span)
      implements Expression {}

  record Indexed(Expression array, Expression index, Span span) implements Expression {}

  record Selected(Expression record, Name field, Span span) implements Expression {}

  record Followed(Expression pointer, Span span) implements Expression {}

  /** Parentheses, which hold several items only within a type constructor. */
  record Group(List<Expression> items, Span span) implements Expression {}

  record SetConstructor(List<Member> members, Span span) implements Expression {}

  record Member(Expression low, @Nullable Expression high) {}

  record Unary(Sign sign, Expression operand, Span span) implements Expression {}

  record Binary(Sign sign, Span signSpan, Expression left, Expression right, Span span)
      implements Expression {}
}
