package puck.oberon.warn;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import puck.flow.Flow;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Statement;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.Symbol;
import puck.source.Span;

/**
 * Cuts statements down to their flow.
 *
 * @param startsNil whether the report promises that pointers and procedure variables start as NIL,
 *     so that only following one is a mistake
 */
record OberonFlow(boolean startsNil) {
  static Span key(Symbol.Variable variable) {
    return variable.identity().place();
  }

  Flow of(List<Statement> statements) {
    return Flow.of(statements.stream().map(this::statement));
  }

  /** A function must have a RETURN even after a HALT, and a HALT may be there for safety. */
  private Flow statement(Statement statement) {
    if (statement instanceof Statement.Return result) {
      return Flow.of(
          result.value() == null ? Flow.nothing() : value(result.value()), Flow.Jump.AWAY);
    }
    return statement.isHalt() || statement instanceof Statement.Unmatched
        ? Flow.Jump.AWAY
        : new Flow.Statement(statement.span(), action(statement));
  }

  private Flow action(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      return assign(assignment.target(), value(assignment.value()));
    }
    if (statement instanceof Statement.Evaluation evaluation) {
      return value(evaluation.call());
    }
    if (statement instanceof Statement.If choice) {
      return arms(choice.arms(), of(choice.otherwise()));
    }
    if (statement instanceof Statement.Case choice) {
      Stream<List<Statement>> bodies =
          Stream.concat(
              choice.arms().stream().map(Statement.CaseArm::body),
              Stream.ofNullable(choice.otherwise()));
      return Flow.of(value(choice.selector()), new Flow.Choice(bodies.map(this::of).toList()));
    }
    if (statement instanceof Statement.While loop) {
      Statement.Guarded first = loop.arms().get(0);
      return new Flow.Loop(
          loop.arms().size() == 1
              ? Flow.of(value(first.condition()), of(first.body()))
              : arms(loop.arms(), Flow.nothing()),
          true);
    }
    if (statement instanceof Statement.Repeat loop) {
      return new Flow.Loop(Flow.of(of(loop.body()), value(loop.condition())), true);
    }
    if (statement instanceof Statement.For loop) {
      return Flow.of(
          value(loop.limit()),
          assign(loop.variable(), value(loop.start())),
          new Flow.Loop(of(loop.body()), true));
    }
    return statement instanceof Statement.Loop loop
        ? new Flow.Loop(of(loop.body()), false)
        : Flow.Jump.EXIT;
  }

  private Flow arms(List<Statement.Guarded> arms, Flow otherwise) {
    Flow rest = otherwise;
    for (int i = arms.size() - 1; i >= 0; i--) {
      rest = Flow.of(value(arms.get(i).condition()), Flow.either(of(arms.get(i).body()), rest));
    }
    return rest;
  }

  private Flow assign(Expression target, Flow value) {
    if (target instanceof Expression.View || target instanceof Expression.Guard) {
      return assign(target.operands().get(0), value);
    }
    return target instanceof Expression.Variable whole
        ? new Flow.Write(key(whole.variable()), value)
        : Flow.of(value(target), value);
  }

  private Flow value(Expression expression) {
    if (expression instanceof Expression.Variable) {
      boolean isNil =
          startsNil
              && (expression.type().isPointer() || expression.type() instanceof ProcedureType);
      return isNil ? Flow.nothing() : followed(expression);
    }
    if (expression instanceof Expression.Dereference target) {
      return followed(target.pointer());
    }
    if (expression instanceof Expression.Call call) {
      return call(call);
    }
    if (expression instanceof Expression.Intrinsic call) {
      return intrinsic(call);
    }
    if (expression instanceof Expression.Binary binary
        && (binary.operation() == Operation.AND || binary.operation() == Operation.OR)) {
      return Flow.of(value(binary.left()), Flow.either(value(binary.right()), Flow.nothing()));
    }
    return values(expression.operands());
  }

  private Flow values(List<Expression> expressions) {
    return Flow.of(expressions.stream().map(this::value));
  }

  private Flow followed(Expression expression) {
    return expression instanceof Expression.Variable whole
        ? new Flow.Read(key(whole.variable()), whole.span())
        : value(expression);
  }

  private Flow call(Expression.Call call) {
    List<ProcedureType.Parameter> formals = call.callee().type().parameters();
    Stream<Flow> arguments =
        IntStream.range(0, formals.size())
            .mapToObj(
                i ->
                    switch (formals.get(i).mode()) {
                      case VAR, OUT -> assign(call.arguments().get(i), Flow.nothing());
                      case VALUE, IN -> value(call.arguments().get(i));
                    });
    return Flow.of(followed(call.operands().get(0)), Flow.of(arguments));
  }

  private Flow intrinsic(Expression.Intrinsic call) {
    List<Expression> operands = call.operands();
    return switch (call.primitive()) {
      case INCREASE, DECREASE, INCLUDE, EXCLUDE, SET_BIT_FIELD ->
          assign(operands.get(0), values(operands));
      case NEW, NEW_BLOCK -> assign(operands.get(0), values(operands.subList(1, operands.size())));
      case ADDRESS, CLEAR, GET, UNPACK, GETREG ->
          Flow.of(operands.stream().map(operand -> assign(operand, Flow.nothing())));
      case ARRAY_LENGTH, TAG -> Flow.nothing();
      default -> values(operands);
    };
  }
}
