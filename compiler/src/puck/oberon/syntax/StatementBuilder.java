package puck.oberon.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonBaseVisitor;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Feature;
import puck.oberon.dialect.Features;
import puck.source.Span;

/** Builds the syntax trees of statements. The span of a structured one is its first word. */
final class StatementBuilder extends OberonBaseVisitor<StatementSyntax> {
  private final Features features;
  private final Diagnostics diagnostics;
  private final ExpressionBuilder expressions;

  StatementBuilder(Features features, Diagnostics diagnostics, ExpressionBuilder expressions) {
    this.features = features;
    this.diagnostics = diagnostics;
    this.expressions = expressions;
  }

  List<StatementSyntax> sequence(OberonParser.@Nullable StatementsContext sequence) {
    List<StatementSyntax> statements = new ArrayList<>();
    for (OberonParser.StepContext step :
        sequence == null ? List.<OberonParser.StepContext>of() : sequence.step()) {
      if (step.statement() != null) {
        statements.add(visit(step.statement()));
      }
      if (step.returnStatement() != null) {
        statements.add(
            step.statement() == null
                ? visit(step.returnStatement())
                : returnClause(step.returnStatement()));
      }
    }
    return statements;
  }

  StatementSyntax returnClause(OberonParser.ReturnStatementContext clause) {
    require(Feature.RETURN_CLAUSE, clause.RETURN());
    return visit(clause);
  }

  @Override
  public StatementSyntax visitReturnStatement(OberonParser.ReturnStatementContext statement) {
    return new StatementSyntax.Return(
        statement.expression() == null ? null : expressions.visit(statement.expression()),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitSimpleStatement(OberonParser.SimpleStatementContext statement) {
    ExpressionSyntax.Designator designator = expressions.visitDesignator(statement.designator());
    return statement.expression() == null
        ? new StatementSyntax.Call(designator, span(statement))
        : new StatementSyntax.Assignment(
            designator, expressions.visit(statement.expression()), span(statement));
  }

  @Override
  public StatementSyntax visitIfStatement(OberonParser.IfStatementContext statement) {
    return new StatementSyntax.If(
        statement.thenArm().stream()
            .map(arm -> guarded(arm.expression(), arm.statements()))
            .toList(),
        sequence(statement.statements()),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitCaseStatement(OberonParser.CaseStatementContext statement) {
    require(Feature.CASE_ELSE, statement.ELSE());
    List<StatementSyntax.CaseArm> arms =
        statement.caseArm().stream()
            .map(
                arm ->
                    new StatementSyntax.CaseArm(
                        expressions.ranges(arm.range()), sequence(arm.statements())))
            .toList();
    return new StatementSyntax.Case(
        expressions.visit(statement.expression()),
        arms,
        elsePart(statement.statements()),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitWhileStatement(OberonParser.WhileStatementContext statement) {
    require(Feature.WHILE_ELSIF, statement.ELSIF(0));
    return new StatementSyntax.While(
        statement.doArm().stream().map(arm -> guarded(arm.expression(), arm.statements())).toList(),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitRepeatStatement(OberonParser.RepeatStatementContext statement) {
    return new StatementSyntax.Repeat(
        sequence(statement.statements()),
        expressions.visit(statement.expression()),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitForStatement(OberonParser.ForStatementContext statement) {
    List<ExpressionSyntax> parts = statement.expression().stream().map(expressions::visit).toList();
    return new StatementSyntax.For(
        ExpressionBuilder.designator(statement.ident()),
        parts.get(0),
        parts.get(1),
        parts.size() > 2 ? parts.get(2) : null,
        sequence(statement.statements()),
        firstWord(statement));
  }

  @Override
  public StatementSyntax visitLoopStatement(OberonParser.LoopStatementContext statement) {
    require(Feature.LOOP, statement.LOOP());
    return new StatementSyntax.Loop(sequence(statement.statements()), firstWord(statement));
  }

  @Override
  public StatementSyntax visitWithStatement(OberonParser.WithStatementContext statement) {
    require(Feature.WITH, statement.WITH());
    List<StatementSyntax.WithArm> arms =
        statement.withArm().stream()
            .map(
                arm ->
                    new StatementSyntax.WithArm(
                        ExpressionBuilder.designator(arm.qualident(0)),
                        ExpressionBuilder.designator(arm.qualident(1)),
                        sequence(arm.statements())))
            .toList();
    return new StatementSyntax.With(arms, elsePart(statement.statements()), firstWord(statement));
  }

  @Override
  public StatementSyntax visitExitStatement(OberonParser.ExitStatementContext statement) {
    return new StatementSyntax.Exit(span(statement));
  }

  private StatementSyntax.Guarded guarded(
      OberonParser.ExpressionContext condition, OberonParser.StatementsContext body) {
    return new StatementSyntax.Guarded(expressions.visit(condition), sequence(body));
  }

  private @Nullable List<StatementSyntax> elsePart(OberonParser.@Nullable StatementsContext part) {
    return part == null ? null : sequence(part);
  }

  void require(Feature feature, @Nullable TerminalNode word) {
    if (word != null) {
      features.require(feature, spanOf(word.getSymbol()), diagnostics);
    }
  }

  private static Span firstWord(ParserRuleContext statement) {
    return spanOf(statement.getStart());
  }
}
