package puck.pascal.tree;

import java.util.List;
import java.util.Set;
import puck.source.Span;

/** A checked statement. */
public sealed interface Stmt {
  Stmt EMPTY = new Sequence(List.of());

  record Sequence(List<Stmt> statements) implements Stmt {}

  /** The value has been converted to the type of the target. */
  record Assign(Expr target, Expr value, Span span) implements Stmt {}

  /** A call of a procedure, or of a primitive that has no result. */
  record Perform(Expr call) implements Stmt {}

  record Labelled(Label label, Stmt statement) implements Stmt {}

  record Goto(Label label, Span span) implements Stmt {}

  record If(Expr condition, Stmt then, Stmt otherwise) implements Stmt {}

  record Case(Expr selector, List<Arm> arms, Span span) implements Stmt {}

  record Arm(Set<Long> labels, Stmt body) {}

  record While(Expr condition, Stmt body) implements Stmt {}

  record Repeat(Stmt body, Expr condition) implements Stmt {}

  record For(Variable control, Expr first, boolean upward, Expr last, Stmt body, Span span)
      implements Stmt {}

  /** Accesses a record or a file once, for the {@link Expr.Opened} expressions of the body. */
  record With(Expr variable, Stmt body) implements Stmt {}

  record Loop(Stmt body) implements Stmt {}

  record Exit(Span span) implements Stmt {}
}
