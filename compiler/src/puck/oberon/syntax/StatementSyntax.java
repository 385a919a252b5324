package puck.oberon.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.oberon.syntax.ExpressionSyntax.Designator;
import puck.source.Span;

/** A statement as written. An absent ELSE part is null, and differs from an empty one. */
public sealed interface StatementSyntax {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each form. */
  interface Visitor<R> {
    R visit(Assignment statement);

    R visit(Call statement);

    R visit(If statement);

    R visit(Case statement);

    R visit(While statement);

    R visit(Repeat statement);

    R visit(For statement);

    R visit(Loop statement);

    R visit(With statement);

    R visit(Exit statement);

    R visit(Return statement);
  }

  record Assignment(Designator target, ExpressionSyntax value, Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Call(Designator call, Span span) implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Guarded(ExpressionSyntax condition, List<StatementSyntax> body) {}

  record If(List<Guarded> arms, List<StatementSyntax> otherwise, Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record CaseArm(List<ExpressionSyntax.Range> labels, List<StatementSyntax> body) {}

  record Case(
      ExpressionSyntax selector,
      List<CaseArm> arms,
      @Nullable List<StatementSyntax> otherwise,
      Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record While(List<Guarded> arms, Span span) implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Repeat(List<StatementSyntax> body, ExpressionSyntax condition, Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record For(
      Designator variable,
      ExpressionSyntax start,
      ExpressionSyntax limit,
      @Nullable ExpressionSyntax step,
      List<StatementSyntax> body,
      Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Loop(List<StatementSyntax> body, Span span) implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record WithArm(Designator variable, Designator type, List<StatementSyntax> body) {}

  record With(List<WithArm> arms, @Nullable List<StatementSyntax> otherwise, Span span)
      implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Exit(Span span) implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Return(@Nullable ExpressionSyntax value, Span span) implements StatementSyntax {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
