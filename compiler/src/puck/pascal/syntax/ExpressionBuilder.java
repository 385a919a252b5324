package puck.pascal.syntax;

import static puck.parsing.SourceToken.spanOf;
import static puck.parsing.Tokens.span;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import puck.grammar.PascalBaseVisitor;
import puck.grammar.PascalParser;
import puck.grammar.PascalParser.ArgumentContext;
import puck.grammar.PascalParser.DesignatorContext;
import puck.grammar.PascalParser.ExpressionContext;
import puck.grammar.PascalParser.ExpressionsContext;
import puck.grammar.PascalParser.FactorContext;
import puck.grammar.PascalParser.GroupContext;
import puck.grammar.PascalParser.LiteralContext;
import puck.grammar.PascalParser.MemberContext;
import puck.grammar.PascalParser.NegationContext;
import puck.grammar.PascalParser.SelectorContext;
import puck.grammar.PascalParser.SetConstructorContext;
import puck.grammar.PascalParser.SumContext;
import puck.grammar.PascalParser.TermContext;
import puck.source.Span;

/** Parse trees of expressions to syntax trees. */
final class ExpressionBuilder extends PascalBaseVisitor<Expression> {
  static Expression build(ParserRuleContext tree) {
    return tree.accept(new ExpressionBuilder());
  }

  static List<Expression> list(ExpressionsContext tree) {
    return tree.expression().stream().map(ExpressionBuilder::build).toList();
  }

  static Name name(Token token) {
    return new Name(token.getText(), spanOf(token));
  }

  static Expression.IntegerLiteral integer(Token token) {
    return new Expression.IntegerLiteral(new BigInteger(token.getText()), spanOf(token));
  }

  @Override
  public Expression visitExpression(ExpressionContext tree) {
    Expression left = visit(tree.sum(0));
    return tree.relation == null ? left : binary(left, tree.relation, visit(tree.sum(1)));
  }

  @Override
  public Expression visitSum(SumContext tree) {
    List<TermContext> terms = tree.term();
    Expression sum = visit(terms.get(0));
    if (tree.sign != null) {
      sum =
          new Expression.Unary(Sign.of(tree.sign.getText()), sum, spanOf(tree.sign).to(sum.span()));
    }
    for (int i = 1; i < terms.size(); i++) {
      sum = binary(sum, tree.operators.get(i - 1), visit(terms.get(i)));
    }
    return sum;
  }

  @Override
  public Expression visitTerm(TermContext tree) {
    List<FactorContext> factors = tree.factor();
    Expression term = visit(factors.get(0));
    for (int i = 1; i < factors.size(); i++) {
      term = binary(term, tree.operators.get(i - 1), visit(factors.get(i)));
    }
    return term;
  }

  private static Expression binary(Expression left, Token sign, Expression right) {
    return new Expression.Binary(
        Sign.of(sign.getText()), spanOf(sign), left, right, left.span().to(right.span()));
  }

  @Override
  public Expression visitLiteral(LiteralContext tree) {
    String text = tree.value.getText();
    return switch (tree.value.getType()) {
      case PascalParser.INTEGER -> integer(tree.value);
      case PascalParser.REAL -> new Expression.RealLiteral(Double.parseDouble(text), span(tree));
      case PascalParser.STRING ->
          new Expression.StringLiteral(
              new String(
                  Scanner.unquote(text).getBytes(StandardCharsets.UTF_8),
                  StandardCharsets.ISO_8859_1),
              span(tree));
      default -> new Expression.NilLiteral(span(tree));
    };
  }

  @Override
  public Expression visitGroup(GroupContext tree) {
    return new Expression.Group(list(tree.expressions()), span(tree));
  }

  @Override
  public Expression visitSetConstructor(SetConstructorContext tree) {
    return new Expression.SetConstructor(
        tree.member().stream().map(this::member).toList(), span(tree));
  }

  private Expression.Member member(MemberContext tree) {
    return new Expression.Member(
        visit(tree.expression(0)), tree.RANGE() == null ? null : visit(tree.expression(1)));
  }

  @Override
  public Expression visitNegation(NegationContext tree) {
    return new Expression.Unary(Sign.NOT, visit(tree.factor()), span(tree));
  }

  @Override
  public Expression visitDesignator(DesignatorContext tree) {
    Name name = name(tree.getStart());
    Expression result =
        tree.RIGHT() == null
            ? new Expression.Identifier(name)
            : new Expression.Application(
                name,
                tree.argument().stream().map(this::visit).toList(),
                name.span().to(spanOf(tree.RIGHT().getSymbol())));
    for (SelectorContext selector : tree.selector()) {
      Span whole = name.span().to(span(selector));
      if (selector.NAME() != null) {
        result = new Expression.Selected(result, name(selector.getStop()), whole);
      } else if (selector.ARROW() != null) {
        result = new Expression.Followed(result, whole);
      } else {
        for (Expression index : list(selector.expressions())) {
          result = new Expression.Indexed(result, index, whole);
        }
      }
    }
    return result;
  }

  @Override
  public Expression visitArgument(ArgumentContext tree) {
    List<Expression> parts = tree.expression().stream().map(this::visit).toList();
    return parts.size() == 1
        ? parts.get(0)
        : new Expression.Formatted(
            parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : null, span(tree));
  }
}
