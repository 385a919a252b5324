package puck.oberon.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.StatementSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Statement;
import puck.oberon.types.BasicType;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;

/** Checks the statements of one body (chapter 9). */
final class StatementChecker implements StatementSyntax.Visitor<Statement> {
  private final Context context;
  private int enclosingLoops;
  private boolean returns;

  /** The one place where a dialect without RETURN statements has a RETURN. */
  private @Nullable StatementSyntax closingClause;

  StatementChecker(Context context) {
    this.context = context;
  }

  List<Statement> procedureBody(
      List<StatementSyntax> statements,
      Symbol.Procedure procedure,
      Name name,
      boolean returnsUnseen) {
    boolean isFunction = procedure.type().isFunction();
    context.sets.meet(procedure.type().result());
    closingClause = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    List<Statement> body = sequence(statements);
    if (isFunction
        && !returns
        && !(context.has(Feature.HALTING_FUNCTIONS) && endsInHalt(body))
        && !context.has(Feature.FUNCTIONS_WITHOUT_RETURN)
        && !returnsUnseen) {
      context.error(name.span(), OberonMessage.NO_RETURN, name);
    }
    return body;
  }

  private static boolean endsInHalt(List<Statement> body) {
    return !body.isEmpty() && body.get(body.size() - 1).isHalt();
  }

  List<Statement> sequence(List<StatementSyntax> statements) {
    return statements.stream().map(statement -> statement.accept(this)).toList();
  }

  @Override
  public Statement visit(StatementSyntax.Assignment statement) {
    Expression target = context.expressions.check(statement.target(), Names.Use.VARIABLE);
    return context.assignments.assignment(
        target, context.expressions.check(statement.value()), statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.Call statement) {
    return new Statement.Evaluation(context.calls.statement(statement.call()), statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.If statement) {
    return new Statement.If(
        guarded(statement.arms()), sequence(statement.otherwise()), statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.Case statement) {
    return new Selections(context, this).check(statement);
  }

  @Override
  public Statement visit(StatementSyntax.With statement) {
    return new Selections(context, this).check(statement);
  }

  @Override
  public Statement visit(StatementSyntax.While statement) {
    return new Statement.While(guarded(statement.arms()), statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.Repeat statement) {
    return new Statement.Repeat(
        sequence(statement.body()),
        context.expressions.condition(statement.condition()),
        statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.For statement) {
    Expression variable = context.expressions.integer(statement.variable());
    Type type = context.variables.checkWritable(variable) ? variable.type() : BasicType.INVALID;
    Expression start = bound(statement.start(), type, variable);
    Expression limit = bound(statement.limit(), type, variable);
    return new Statement.For(
        variable,
        start,
        limit,
        statement.step() == null ? 1 : step(statement.step(), type),
        sequence(statement.body()),
        statement.span());
  }

  private Expression bound(ExpressionSyntax syntax, Type type, Expression variable) {
    return context.assignments.coerce(
        context.expressions.check(syntax), type, OberonMessage.CANNOT_COUNT, variable.span());
  }

  private long step(ExpressionSyntax syntax, Type type) {
    long step = context.expressions.integerConstant(syntax).orElse(1);
    if (step == 0) {
      context.error(syntax.span(), OberonMessage.ZERO_STEP);
    } else if (type.isInteger()
        && type instanceof BasicType basic
        && !basic.contains(basic.isSigned() ? step : Math.abs(step))) {
      context.error(syntax.span(), OberonMessage.DOES_NOT_FIT, step, type);
    }
    return step;
  }

  @Override
  public Statement visit(StatementSyntax.Loop statement) {
    enclosingLoops++;
    List<Statement> body = sequence(statement.body());
    enclosingLoops--;
    return new Statement.Loop(body, statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.Exit statement) {
    if (enclosingLoops == 0) {
      context.error(statement.span(), OberonMessage.EXIT_OUTSIDE_LOOP);
    }
    return new Statement.Exit(statement.span());
  }

  @Override
  public Statement visit(StatementSyntax.Return statement) {
    returns = true;
    Symbol.Procedure procedure = context.scope.owner();
    boolean closes = closingClause != null && closingClause.span().equals(statement.span());
    if (!closes || statement.value() == null) {
      context.require(Feature.RETURN_STATEMENT, statement.span());
    }
    if (procedure == null) {
      context.require(Feature.RETURN_FROM_MODULE, statement.span());
    }
    Expression value =
        statement.value() == null ? null : context.expressions.check(statement.value());
    if (procedure == null || !procedure.type().isFunction()) {
      if (value != null) {
        context.error(statement.span(), OberonMessage.RETURN_HAS_VALUE);
      }
    } else if (value == null) {
      context.error(statement.span(), OberonMessage.RETURN_NEEDS_VALUE, procedure.name());
    } else {
      value =
          context.assignments.coerce(
              value, procedure.type().result(), OberonMessage.CANNOT_RETURN, procedure.name());
    }
    return new Statement.Return(value, statement.span());
  }

  private List<Statement.Guarded> guarded(List<StatementSyntax.Guarded> arms) {
    return arms.stream()
        .map(
            arm ->
                new Statement.Guarded(
                    context.expressions.condition(arm.condition()), sequence(arm.body())))
        .toList();
  }
}
