package puck.pascal.syntax;

import java.util.List;
import puck.source.Span;

/** A statement as it was written. The empty statement is an empty compound. */
public sealed interface Statement {
  Span span();

  record Labelled(Expression.IntegerLiteral label, Statement statement, Span span)
      implements Statement {}

  record Assignment(Expression target, Expression value, Span span) implements Statement {}

  record Invocation(Expression callee, Span span) implements Statement {}

  record Goto(Expression.IntegerLiteral label, Span span) implements Statement {}

  record Compound(List<Statement> statements, Span span) implements Statement {}

  record If(Expression condition, Statement then, Statement otherwise, Span span)
      implements Statement {}

  record Case(Expression selector, List<Arm> arms, Span span) implements Statement {}

  record Arm(List<Expression> labels, Statement body) {}

  record While(Expression condition, Statement body, Span span) implements Statement {}

  record Repeat(List<Statement> body, Expression condition, Span span) implements Statement {}

  record For(
      Name control, Expression first, boolean upward, Expression last, Statement body, Span span)
      implements Statement {}

  record With(Expression record, Statement body, Span span) implements Statement {}

  record Loop(List<Statement> body, Span span) implements Statement {}
}
