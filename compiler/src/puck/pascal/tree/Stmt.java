package puck.pascal.tree;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** A checked statement. */
public sealed interface Stmt {
  Stmt EMPTY = new Sequence(List.of());

  void accept(Visitor visitor);

  /** One method for each form. */
  interface Visitor {
    void visit(Sequence sequence);

    void visit(Assign assignment);

    void visit(Perform perform);

    void visit(Labelled labelled);

    void visit(Goto jump);

    void visit(If choice);

    void visit(Case choice);

    void visit(While loop);

    void visit(Repeat loop);

    void visit(For loop);

    void visit(With with);

    void visit(Loop loop);

    void visit(Exit exit);
  }

  record Sequence(List<Stmt> statements) implements Stmt {
    public Sequence {
      statements = List.copyOf(statements);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The value has been converted to the type of the target. */
  record Assign(Expr target, Expr value, Span span) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A call of a procedure, or of a primitive that has no result. */
  record Perform(Expr call) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Labelled(Label label, Stmt statement) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Goto(Label label, Span span) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record If(Expr condition, Stmt then, Stmt otherwise) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Where {@code otherwise} is null, finding no match is a trap. */
  record Case(Expr selector, List<Arm> arms, @Nullable Stmt otherwise, Span span) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Arm(Set<Long> labels, Stmt body) {
    public Arm {
      labels = Collections.unmodifiableSet(labels);
    }
  }

  record While(Expr condition, Stmt body) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Repeat(Stmt body, Expr condition) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A control variable is steady if nothing can change it during a round. */
  record For(
      Variable control, boolean steady, Expr first, boolean upward, Expr last, Stmt body, Span span)
      implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Accesses a record or a file once, for the {@link Expr.Opened} expressions of the body. */
  record With(Expr variable, Stmt body) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Loop(Stmt body) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  record Exit(Span span) implements Stmt {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
