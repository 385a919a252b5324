package puck.pascal.warn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.flow.Flow;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.tree.Stmt;
import puck.pascal.tree.Symbol;
import puck.pascal.tree.Variable;

/** Cuts statements down to their flow. */
final class PascalFlow implements Stmt.Visitor {
  private final List<Flow> steps = new ArrayList<>();

  private PascalFlow() {}

  static Flow of(Stmt statement) {
    PascalFlow flow = new PascalFlow();
    statement.accept(flow);
    return Flow.of(flow.steps.stream());
  }

  @Override
  public void visit(Stmt.Sequence sequence) {
    sequence.statements().forEach(statement -> statement.accept(this));
  }

  @Override
  public void visit(Stmt.Labelled labelled) {
    steps.add(Flow.Jump.LABEL);
    labelled.statement().accept(this);
  }

  @Override
  public void visit(Stmt.Assign assign) {
    steps.add(new Flow.Statement(assign.span(), assign(assign.target(), value(assign.value()))));
  }

  @Override
  public void visit(Stmt.Perform perform) {
    boolean halts = perform.call() instanceof Expr.Apply call && call.primitive() == Primitive.HALT;
    steps.add(
        new Flow.Statement(
            perform.call().span(),
            Flow.of(value(perform.call()), halts ? Flow.Jump.AWAY : Flow.nothing())));
  }

  @Override
  public void visit(Stmt.Goto jump) {
    steps.add(new Flow.Statement(jump.span(), Flow.Jump.AWAY));
  }

  @Override
  public void visit(Stmt.Exit exit) {
    steps.add(new Flow.Statement(exit.span(), Flow.Jump.EXIT));
  }

  @Override
  public void visit(Stmt.If choice) {
    steps.add(after(choice.condition(), Flow.either(of(choice.then()), of(choice.otherwise()))));
  }

  @Override
  public void visit(Stmt.Case choice) {
    steps.add(
        after(
            choice.selector(),
            new Flow.Choice(
                Stream.concat(
                        choice.arms().stream().map(Stmt.Arm::body),
                        Stream.ofNullable(choice.otherwise()))
                    .map(PascalFlow::of)
                    .toList())));
  }

  @Override
  public void visit(Stmt.With with) {
    steps.add(after(with.variable(), of(with.body())));
  }

  @Override
  public void visit(Stmt.While loop) {
    steps.add(
        new Flow.Statement(
            loop.condition().span(),
            new Flow.Loop(Flow.of(value(loop.condition()), of(loop.body())), true)));
  }

  @Override
  public void visit(Stmt.Repeat loop) {
    steps.add(
        new Flow.Statement(
            loop.condition().span(),
            new Flow.Loop(Flow.of(of(loop.body()), value(loop.condition())), true)));
  }

  @Override
  public void visit(Stmt.For loop) {
    Flow start =
        new Flow.Write(
            loop.control().name().span(), Flow.of(value(loop.first()), value(loop.last())));
    steps.add(
        new Flow.Statement(loop.span(), Flow.of(start, new Flow.Loop(of(loop.body()), true))));
  }

  @Override
  public void visit(Stmt.Loop loop) {
    steps.add(new Flow.Loop(of(loop.body()), false));
  }

  private static Flow after(Expr first, Flow rest) {
    return new Flow.Statement(first.span(), Flow.of(value(first), rest));
  }

  private static Flow assign(Expr target, Flow value) {
    if (target instanceof Expr.Coerce view) {
      return assign(view.operand(), value);
    }
    return target instanceof Expr.Entire whole
        ? new Flow.Write(whole.variable().name().span(), value)
        : Flow.of(value(target), value);
  }

  private static Flow value(Expr expression) {
    if (expression instanceof Expr.Entire whole) {
      return new Flow.Read(whole.variable().name().span(), whole.span());
    }
    if (expression instanceof Expr.Call call) {
      List<Symbol> formals = call.callee().formals();
      return Flow.of(
          IntStream.range(0, formals.size())
              .mapToObj(i -> argument(formals.get(i), call.arguments().get(i))));
    }
    if (expression instanceof Expr.Apply call && call.primitive() == Primitive.NEW) {
      return assign(call.arguments().get(0), Flow.nothing());
    }
    if (expression instanceof Expr.Binary binary
        && (binary.sign() == Sign.AND || binary.sign() == Sign.OR)) {
      return Flow.of(value(binary.left()), Flow.either(value(binary.right()), Flow.nothing()));
    }
    return Flow.of(expression.operands().stream().map(PascalFlow::value));
  }

  private static Flow argument(Symbol formal, Expr actual) {
    return formal instanceof Variable variable && variable.kind() == Variable.Kind.VAR_PARAMETER
        ? assign(actual, Flow.nothing())
        : value(actual);
  }
}
