package puck.pascal.warn;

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
final class PascalFlow {
  private PascalFlow() {}

  static Flow of(Stmt statement) {
    if (statement instanceof Stmt.Sequence sequence) {
      return Flow.of(sequence.statements().stream().map(PascalFlow::of));
    }
    if (statement instanceof Stmt.Labelled labelled) {
      return Flow.of(Flow.Jump.LABEL, of(labelled.statement()));
    }
    if (statement instanceof Stmt.Assign assign) {
      return new Flow.Statement(assign.span(), assign(assign.target(), value(assign.value())));
    }
    if (statement instanceof Stmt.Perform perform) {
      return new Flow.Statement(perform.call().span(), value(perform.call()));
    }
    if (statement instanceof Stmt.Goto jump) {
      return new Flow.Statement(jump.span(), Flow.Jump.AWAY);
    }
    if (statement instanceof Stmt.Exit exit) {
      return new Flow.Statement(exit.span(), Flow.Jump.EXIT);
    }
    if (statement instanceof Stmt.If choice) {
      return after(choice.condition(), Flow.either(of(choice.then()), of(choice.otherwise())));
    }
    if (statement instanceof Stmt.Case choice) {
      return after(
          choice.selector(),
          new Flow.Choice(choice.arms().stream().map(arm -> of(arm.body())).toList()));
    }
    return statement instanceof Stmt.With with
        ? after(with.variable(), of(with.body()))
        : loop(statement);
  }

  private static Flow loop(Stmt statement) {
    if (statement instanceof Stmt.While loop) {
      return new Flow.Statement(
          loop.condition().span(),
          new Flow.Loop(Flow.of(value(loop.condition()), of(loop.body())), true));
    }
    if (statement instanceof Stmt.Repeat loop) {
      return new Flow.Statement(
          loop.condition().span(),
          new Flow.Loop(Flow.of(of(loop.body()), value(loop.condition())), true));
    }
    if (statement instanceof Stmt.For loop) {
      Flow start =
          new Flow.Write(
              loop.control().name().span(), Flow.of(value(loop.first()), value(loop.last())));
      return new Flow.Statement(loop.span(), Flow.of(start, new Flow.Loop(of(loop.body()), true)));
    }
    return new Flow.Loop(of(((Stmt.Loop) statement).body()), false);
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
    return Flow.of(operands(expression).map(PascalFlow::value));
  }

  private static Flow argument(Symbol formal, Expr actual) {
    return formal instanceof Variable variable && variable.kind() == Variable.Kind.VAR_PARAMETER
        ? assign(actual, Flow.nothing())
        : value(actual);
  }

  private static Stream<Expr> operands(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return Stream.of(binary.left(), binary.right());
    }
    if (expression instanceof Expr.Index element) {
      return Stream.of(element.array(), element.index());
    }
    if (expression instanceof Expr.Select field) {
      return Stream.of(field.record());
    }
    if (expression instanceof Expr.Identified target) {
      return Stream.of(target.pointer());
    }
    if (expression instanceof Expr.Negation negation) {
      return Stream.of(negation.operand());
    }
    if (expression instanceof Expr.Convert conversion) {
      return Stream.of(conversion.operand());
    }
    if (expression instanceof Expr.Coerce view) {
      return Stream.of(view.operand());
    }
    if (expression instanceof Expr.SetOf set) {
      return set.members().stream()
          .flatMap(
              member -> Stream.concat(Stream.of(member.low()), Stream.ofNullable(member.high())));
    }
    if (expression instanceof Expr.ArrayOf array) {
      return array.elements().stream();
    }
    if (expression instanceof Expr.RecordOf record) {
      return record.fields().values().stream();
    }
    return expression instanceof Expr.Apply call ? call.arguments().stream() : Stream.of();
  }
}
