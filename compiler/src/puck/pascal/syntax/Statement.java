package puck.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A statement as it was written. The empty statement is an empty compound. */
public sealed interface Statement {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Labelled labelled);

    R visit(Assignment assignment);

    R visit(Invocation call);

    R visit(Goto jump);

    R visit(Compound compound);

    R visit(If choice);

    R visit(Case choice);

    R visit(While loop);

    R visit(Repeat loop);

    R visit(For loop);

    R visit(With with);

    R visit(Loop loop);
  }

  record Labelled(Expression.IntegerLiteral label, Statement statement, Span span)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Assignment(Expression target, Expression value, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Invocation(Expression callee, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Goto(Expression.IntegerLiteral label, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Compound(List<Statement> statements, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(Expression condition, Statement then, Statement otherwise, Span span)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Case(Expression selector, List<Arm> arms, @Nullable Statement otherwise, Span span)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Arm(List<Expression> labels, Statement body) {}

  record While(Expression condition, Statement body, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Repeat(List<Statement> body, Expression condition, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record For(
      Name control, Expression first, boolean upward, Expression last, Statement body, Span span)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record With(Expression record, Statement body, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Loop(List<Statement> body, Span span) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
