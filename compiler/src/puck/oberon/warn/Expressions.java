package puck.oberon.warn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Routine;
import puck.oberon.tree.Statement;

/** Finds every expression of a module, with those inside others. */
final class Expressions implements Statement.Visitor {
  private final List<Expression> found = new ArrayList<>();

  private Expressions() {}

  static List<Expression> in(CheckedModule module) {
    Expressions walk = new Expressions();
    module.routines().forEach(walk::routine);
    walk.sequence(module.body());
    walk.sequence(module.close());
    return walk.found;
  }

  private void routine(Routine routine) {
    routine.nested().forEach(this::routine);
    sequence(routine.body());
  }

  private void sequence(@Nullable List<Statement> statements) {
    if (statements != null) {
      statements.forEach(statement -> statement.accept(this));
    }
  }

  private void arms(List<Statement.Guarded> arms) {
    for (Statement.Guarded arm : arms) {
      add(arm.condition());
      sequence(arm.body());
    }
  }

  private void add(@Nullable Expression expression) {
    if (expression != null) {
      found.add(expression);
      expression.operands().forEach(this::add);
    }
  }

  @Override
  public void visit(Statement.Assignment statement) {
    add(statement.target());
    add(statement.value());
  }

  @Override
  public void visit(Statement.Evaluation statement) {
    add(statement.call());
  }

  @Override
  public void visit(Statement.If statement) {
    arms(statement.arms());
    sequence(statement.otherwise());
  }

  @Override
  public void visit(Statement.Case statement) {
    add(statement.selector());
    statement.arms().forEach(arm -> sequence(arm.body()));
    sequence(statement.otherwise());
  }

  @Override
  public void visit(Statement.While statement) {
    arms(statement.arms());
  }

  @Override
  public void visit(Statement.Repeat statement) {
    sequence(statement.body());
    add(statement.condition());
  }

  @Override
  public void visit(Statement.For statement) {
    add(statement.start());
    add(statement.limit());
    sequence(statement.body());
  }

  @Override
  public void visit(Statement.Loop statement) {
    sequence(statement.body());
  }

  @Override
  public void visit(Statement.Exit statement) {}

  @Override
  public void visit(Statement.Return statement) {
    add(statement.value());
  }

  @Override
  public void visit(Statement.Unmatched statement) {}
}
