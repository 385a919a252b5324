package puck.pascal.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;
import static puck.pascal.syntax.ExpressionBuilder.build;

import java.util.List;
import puck.grammar.PascalBaseVisitor;
import puck.grammar.PascalParser.CaseStatementContext;
import puck.grammar.PascalParser.CompoundContext;
import puck.grammar.PascalParser.ForStatementContext;
import puck.grammar.PascalParser.GotoStatementContext;
import puck.grammar.PascalParser.IfStatementContext;
import puck.grammar.PascalParser.LoopStatementContext;
import puck.grammar.PascalParser.RepeatStatementContext;
import puck.grammar.PascalParser.SimpleStatementContext;
import puck.grammar.PascalParser.StatementContext;
import puck.grammar.PascalParser.StatementsContext;
import puck.grammar.PascalParser.WhileStatementContext;
import puck.grammar.PascalParser.WithStatementContext;
import puck.source.Span;

/** Parse trees of statements to syntax trees. */
final class StatementBuilder extends PascalBaseVisitor<Statement> {
  List<Statement> sequence(StatementsContext tree) {
    return tree.statement().stream().map(this::visit).toList();
  }

  @Override
  public Statement visitStatement(StatementContext tree) {
    Span start = spanOf(tree.getStart());
    Statement action = tree.action() == null ? empty(start) : visit(tree.action());
    return tree.INTEGER() == null
        ? action
        : new Statement.Labelled(ExpressionBuilder.integer(tree.getStart()), action, start);
  }

  private static Statement empty(Span span) {
    return new Statement.Compound(List.of(), span);
  }

  @Override
  public Statement visitSimpleStatement(SimpleStatementContext tree) {
    Expression designator = build(tree.designator());
    return tree.expression() == null
        ? new Statement.Invocation(designator, span(tree))
        : new Statement.Assignment(designator, build(tree.expression()), span(tree));
  }

  @Override
  public Statement visitGotoStatement(GotoStatementContext tree) {
    return new Statement.Goto(ExpressionBuilder.integer(tree.getStop()), span(tree));
  }

  @Override
  public Statement visitCompound(CompoundContext tree) {
    return new Statement.Compound(sequence(tree.statements()), span(tree));
  }

  @Override
  public Statement visitIfStatement(IfStatementContext tree) {
    return new Statement.If(
        build(tree.expression()),
        visit(tree.statement(0)),
        tree.ELSE() == null ? empty(span(tree)) : visit(tree.statement(1)),
        span(tree));
  }

  @Override
  public Statement visitCaseStatement(CaseStatementContext tree) {
    List<Statement.Arm> arms =
        tree.arm().stream()
            .map(
                arm ->
                    new Statement.Arm(
                        ExpressionBuilder.list(arm.expressions()), visit(arm.statement())))
            .toList();
    Statement otherwise =
        tree.otherArm() == null
            ? null
            : new Statement.Compound(sequence(tree.otherArm().statements()), span(tree.otherArm()));
    return new Statement.Case(build(tree.expression()), arms, otherwise, span(tree));
  }

  @Override
  public Statement visitWhileStatement(WhileStatementContext tree) {
    return new Statement.While(build(tree.expression()), visit(tree.statement()), span(tree));
  }

  @Override
  public Statement visitRepeatStatement(RepeatStatementContext tree) {
    return new Statement.Repeat(sequence(tree.statements()), build(tree.expression()), span(tree));
  }

  @Override
  public Statement visitForStatement(ForStatementContext tree) {
    return new Statement.For(
        ExpressionBuilder.name(tree.NAME().getSymbol()),
        build(tree.expression(0)),
        tree.TO() != null,
        build(tree.expression(1)),
        visit(tree.statement()),
        span(tree));
  }

  @Override
  public Statement visitWithStatement(WithStatementContext tree) {
    Statement body = visit(tree.statement());
    for (int i = tree.designator().size() - 1; i >= 0; i--) {
      body = new Statement.With(build(tree.designator(i)), body, span(tree));
    }
    return body;
  }

  @Override
  public Statement visitLoopStatement(LoopStatementContext tree) {
    return new Statement.Loop(sequence(tree.statements()), span(tree));
  }
}
