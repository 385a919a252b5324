package puck.oberon.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A checked statement. Where {@code otherwise} is null, finding no match is a trap. */
public sealed interface Statement {
  Span span();

  void accept(Visitor visitor);

  default boolean isHalt() {
    return this instanceof Evaluation evaluation
        && evaluation.call() instanceof Expression.Intrinsic call
        && call.primitive() == Primitive.HALT;
  }

  /** One method for each form. */
  interface Visitor {
    void visit(Assignment statement);

    void visit(Evaluation statement);

    void visit(If statement);

    void visit(Case statement);

    void visit(While statement);

    void visit(Repeat statement);

    void visit(For statement);

    void visit(Loop statement);

    void visit(Exit statement);

    void visit(Return statement);

    void visit(Unmatched statement);
  }

  record Assignment(Expression target, Expression value, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A call of a proper procedure. */
  record Evaluation(Expression call, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Guarded(Expression condition, List<Statement> body) {}

  /** Also stands for WITH, and for CASE on types. */
  record If(List<Guarded> arms, List<Statement> otherwise, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The trap of a WITH whose guards all failed, with the last variable that it tested. */
  record Unmatched(@Nullable Expression subject, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Label(long low, long high) {}

  record CaseArm(List<Label> labels, List<Statement> body) {}

  record Case(
      Expression selector, List<CaseArm> arms, @Nullable List<Statement> otherwise, Span span)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record While(List<Guarded> arms, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Repeat(List<Statement> body, Expression condition, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record For(
      Expression variable,
      Expression start,
      Expression limit,
      long step,
      List<Statement> body,
      Span span)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Loop(List<Statement> body, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Exit(Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Return(@Nullable Expression value, Span span) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
